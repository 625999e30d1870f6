package greedy.testkit.fractional;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.Weights;
import greedy.model.sets.SetSystem;
import greedy.problems.fractional.FractionalPrices;
import greedy.testkit.CertificateContract;
import greedy.testkit.FractionalCoverOracle;
import greedy.testkit.Oracle;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FractionalPricesTest extends CertificateContract<SetSystem> {
  @Override
  protected Certificate<SetSystem> certificate() {
    return new FractionalPrices();
  }

  @Override
  protected Oracle<SetSystem> oracle() {
    return new FractionalCoverOracle();
  }

  @Override
  protected Witness arbitraryWitness(SetSystem system, Random random) {
    double scale = 1 + Arrays.stream(system.costs().toUnits()).average().orElse(0) / 2;
    return Witness.of("element-prices")
        .with("prices", random.doubles(system.elementCount(), 0, scale).toArray());
  }

  @Test
  void boundIsRoundedDownToTwelveDigits() {
    var system = SetSystem.numbered(1, Rows.of(new int[] {0}), Weights.ones(1));
    assertThat(certificate().check(system, Witness.of("element-prices").with("prices", 2.0 / 3)))
        .isEqualTo(new Certificate.Bound(new BigDecimal("0.666666666666")));
  }
}
