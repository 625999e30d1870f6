package greedy.formats.jobs;

import greedy.model.jobs.Jobs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Collects decimal times as whole multiples of the largest power of ten that expresses them all.
 */
final class Ticks {
  private static final int MOST_DECIMALS = 15;

  private long[] ticks = new long[48];
  private int size;
  private int decimals;
  private long largest;

  /** Adds a time, unless it and the others would need too many digits together. */
  boolean tryAdd(BigDecimal time) {
    int needed = time.scale() <= decimals ? decimals : time.stripTrailingZeros().scale();
    while (decimals < needed) {
      if (decimals == MOST_DECIMALS || largest > Jobs.MOST_TICKS / 10) {
        return false;
      }
      Arrays.setAll(ticks, at -> 10 * ticks[at]);
      largest *= 10;
      decimals++;
    }
    BigDecimal scaled = time.movePointRight(decimals);
    if (Math.abs(scaled.doubleValue()) > Jobs.MOST_TICKS) {
      return false;
    }
    if (size == ticks.length) {
      ticks = Arrays.copyOf(ticks, size + size / 2);
    }
    ticks[size] = scaled.longValueExact();
    largest = Math.max(largest, Math.abs(ticks[size++]));
    return true;
  }

  int decimals() {
    return decimals;
  }

  /** One column of the times, if they were added in rows of this width. */
  long[] column(int position, int width) {
    return IntStream.range(0, size / width)
        .mapToLong(row -> ticks[row * width + position])
        .toArray();
  }
}
