package example.knapsack;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import java.util.Random;

class CapacityPriceTest extends CertificateContract<Knapsack> {
  @Override
  protected Certificate<Knapsack> certificate() {
    return new CapacityPrice();
  }

  @Override
  protected Oracle<Knapsack> oracle() {
    return new KnapsackOracle();
  }

  @Override
  protected Witness arbitraryWitness(Knapsack knapsack, Random random) {
    return Witness.of("capacity-price").with("price", random.nextDouble(5));
  }
}
