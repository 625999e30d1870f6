package greedy.model.sets;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A share from 0 to 1 of each set: a solution of a fractional covering problem. Shares are decimals
 * of twelve places, held as whole parts, so they add up and print exactly. Immutable.
 */
public final class Shares {
  /** How many decimal places a share has. */
  public static final int DECIMALS = 12;

  /** How many parts make a share of 1. */
  public static final long WHOLE = 1_000_000_000_000L;

  private final long[] parts;

  private Shares(long[] parts) {
    this.parts = parts;
  }

  /**
   * Takes the parts of each set.
   *
   * @throws IllegalArgumentException unless all are from 0 to {@link #WHOLE}
   */
  public static Shares ofParts(long... parts) {
    long[] copy = parts.clone();
    if (Arrays.stream(copy).anyMatch(part -> part < 0 || part > WHOLE)) {
      throw new IllegalArgumentException("a share must be from 0 to 1");
    }
    return new Shares(copy);
  }

  /** How many sets there are, counting those without a share. */
  public int size() {
    return parts.length;
  }

  /** A set's share, in parts. */
  public long parts(int set) {
    return parts[set];
  }

  /** A set's share, from 0 to 1. */
  public BigDecimal share(int set) {
    return BigDecimal.valueOf(parts[set], DECIMALS);
  }

  /** The sets whose share is above 0, ascending. */
  public IntStream used() {
    return IntStream.range(0, parts.length).filter(set -> parts[set] > 0);
  }
}
