package greedy.testkit.submodular;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.submodular.Closeness;
import greedy.model.submodular.SubmodularInstance;
import greedy.problems.submodular.ServicePrices;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SubmodularCoverOracle;
import java.util.Random;

class ServicePricesTest extends CertificateContract<SubmodularInstance> {
  @Override
  protected Certificate<SubmodularInstance> certificate() {
    return new ServicePrices();
  }

  @Override
  protected Oracle<SubmodularInstance> oracle() {
    return new SubmodularCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(SubmodularInstance instance, Random random) {
    return Witness.of("service-prices")
        .with("prices", random.doubles(instance.items().size(), 0, 1.5).toArray())
        .with("toll", random.nextDouble(3) / Closeness.FULL);
  }
}
