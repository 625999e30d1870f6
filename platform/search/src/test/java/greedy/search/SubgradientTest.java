package greedy.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SubgradientTest {
  @Test
  void climbsToThePeakWithinTheNonNegativeOrthant() {
    var ascent =
        new Subgradient(
            (at, slope) -> {
              slope[0] = Math.signum(3 - at[0]);
              slope[1] = -1;
              return -Math.abs(3 - at[0]) - Math.abs(at[1] + 2);
            },
            new double[] {0, 5});
    for (int step = 0; step < 2000 && !ascent.hasConverged(); step++) {
      ascent.step(0);
    }
    assertThat(ascent.value()).isBetween(-2.05, -2.0);
  }
}
