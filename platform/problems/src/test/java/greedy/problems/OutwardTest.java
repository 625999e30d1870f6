package greedy.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OutwardTest {
  private static double draw(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(-5, 6);
      case 1 -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, -900));
      default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 120));
    };
  }

  @Property(tries = 1000, seed = "1")
  void resultsEncloseTheExactValue(@ForAll long seed) {
    var random = new Random(seed);
    double a = draw(random);
    double b = draw(random);
    var exactA = new BigDecimal(a);
    var exactB = new BigDecimal(b);
    assertThat(exactA.add(exactB))
        .isBetween(new BigDecimal(Outward.addDown(a, b)), new BigDecimal(Outward.addUp(a, b)));
    assertThat(exactA.multiply(exactB))
        .isBetween(
            new BigDecimal(Outward.multiplyDown(a, b)), new BigDecimal(Outward.multiplyUp(a, b)));
    if (b > 1e-30) {
      assertThat(exactA)
          .isBetween(
              new BigDecimal(Outward.divideDown(a, b)).multiply(exactB),
              new BigDecimal(Outward.divideUp(a, b)).multiply(exactB));
    }
  }

  @Test
  void exactResultsAreUnchanged() {
    assertThat(
            new double[] {
              Outward.addDown(1, 2), Outward.multiplyUp(1.5, 2), Outward.divideDown(6, 2)
            })
        .containsOnly(3);
  }
}
