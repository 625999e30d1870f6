package greedy.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Maps values from {@code least} to {@code most} onto pixels from {@code from} to {@code to}. */
record Scale(double least, double most, double from, double to) {
  private static final int MOST_TICKS = 7;

  double at(double value) {
    return most > least ? from + (value - least) / (most - least) * (to - from) : (from + to) / 2;
  }

  /** A few round values within the range. */
  List<BigDecimal> ticks() {
    if (!(most > least) || Double.isInfinite(most - least)) {
      return Double.isFinite(least) ? List.of(BigDecimal.valueOf(least)) : List.of();
    }
    double rough = (most - least) / (MOST_TICKS - 1);
    int exponent = (int) Math.floor(Math.log10(rough));
    int digit =
        IntStream.of(1, 2, 5)
            .filter(each -> each * Math.pow(10, exponent) >= rough)
            .findFirst()
            .orElse(10);
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
    BigDecimal first =
        BigDecimal.valueOf(least).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, tick -> tick.doubleValue() <= most, step::add)
        .limit(MOST_TICKS)
        .toList();
  }
}
