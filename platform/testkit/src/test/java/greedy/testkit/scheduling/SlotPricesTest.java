package greedy.testkit.scheduling;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.jobs.UnitJobs;
import greedy.problems.unitscheduling.SlotPrices;
import greedy.testkit.CertificateContract;
import greedy.testkit.Oracle;
import greedy.testkit.UnitSchedulingOracle;
import java.util.Arrays;
import java.util.Random;

class SlotPricesTest extends CertificateContract<UnitJobs> {
  @Override
  protected Certificate<UnitJobs> certificate() {
    return new SlotPrices();
  }

  @Override
  protected Oracle<UnitJobs> oracle() {
    return new UnitSchedulingOracle();
  }

  @Override
  protected Witness arbitraryWitness(UnitJobs instance, Random random) {
    long[] weights = instance.jobs().weights().toUnits();
    double scale = 1 + Math.abs(Arrays.stream(weights).average().orElse(0));
    return Witness.of("slot-prices")
        .with(
            "prices",
            random.doubles(weights.length, -scale, scale).map(p -> Math.max(0, p)).toArray());
  }
}
