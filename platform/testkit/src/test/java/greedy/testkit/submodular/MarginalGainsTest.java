package greedy.testkit.submodular;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.submodular.SubmodularInstance;
import greedy.problems.submodular.MarginalGains;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.SubmodularCoverOracle;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

class MarginalGainsTest extends CertificateContract<SubmodularInstance> {
  @Override
  protected Certificate<SubmodularInstance> certificate() {
    return new MarginalGains();
  }

  @Override
  protected Oracle<SubmodularInstance> oracle() {
    return new SubmodularCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(SubmodularInstance instance, Random random) {
    double fairPrice =
        (double) Arrays.stream(instance.costs().toUnits()).sum() / (instance.target() + 1);
    return Witness.of("marginal-gains")
        .with(
            "sets",
            IntStream.range(0, instance.items().size())
                .filter(any -> random.nextInt(5) == 0)
                .toArray())
        .with("price", random.nextDouble() * fairPrice);
  }
}
