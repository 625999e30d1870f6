package greedy.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WeightsTest {
  private static Weights weights(String... values) {
    var builder = new Weights.Builder();
    Arrays.stream(values).map(BigDecimal::new).forEach(builder::add);
    return builder.build();
  }

  @Test
  void unitIsTheLastDecimalPlaceInUse() {
    assertThat(weights("1.50", "2.25", "1e2").toUnits()).containsExactly(150, 225, 10_000);
  }

  @Test
  void boundsRoundToWholeUnits() {
    assertThat(weights("1.5").lowerBound(12.01)).isEqualByComparingTo("1.3");
    assertThat(weights("1.5").upperBound(12.99)).isEqualByComparingTo("1.2");
  }

  @Property(tries = 300, seed = "1")
  void anyNumbersAreKeptExactlyAndBoundsEncloseTheirTotal(@ForAll long seed) {
    var random = new Random(seed);
    int spread = random.nextInt(1, 30);
    String[] values =
        Stream.generate(
                () ->
                    (random.nextLong() >> random.nextInt(64))
                        + "e"
                        + random.nextInt(-spread, spread))
            .limit(random.nextInt(6))
            .toArray(String[]::new);
    Weights weights = weights(values);
    BigDecimal total =
        Arrays.stream(values).map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    double units = (double) Arrays.stream(weights.toUnits()).sum();
    assertThat(weights.total(Selection.where(values.length, index -> true)))
        .isEqualByComparingTo(total);
    assertThat(total).isBetween(weights.lowerBound(units), weights.upperBound(units));
    assertThat(Arrays.stream(weights.toUnits()).map(Math::abs).sum())
        .isLessThanOrEqualTo(Weights.MOST_UNITS);
  }
}
