package greedy.model.structure;

import java.util.function.IntToLongFunction;

/** Sorts indices by their keys, stably and in linear time. */
public final class Order {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private Order() {}

  /** The indices below {@code count} by ascending key, and of equal keys by ascending index. */
  public static int[] ascending(int count, IntToLongFunction key) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    int[] order = new int[count];
    for (int index = 0; index < count; index++) {
      order[index] = index;
      least = Math.min(least, key.applyAsLong(index));
      most = Math.max(most, key.applyAsLong(index));
    }
    int bits = count == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(most - least);
    int[] spare = new int[bits == 0 ? 0 : count];
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      sortByDigit(order, spare, key, least, shift);
      int[] sorted = spare;
      spare = order;
      order = sorted;
    }
    return order;
  }

  /** The indices below {@code count} by descending key, and of equal keys by ascending index. */
  public static int[] descending(int count, IntToLongFunction key) {
    return ascending(count, index -> ~key.applyAsLong(index));
  }

  /** A key that sorts as this real number does. */
  public static long keyOf(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  private static void sortByDigit(
      int[] from, int[] to, IntToLongFunction key, long least, int shift) {
    int[] starts = new int[DIGIT_MASK + 2];
    for (int index = 0; index < from.length; index++) {
      starts[digit(key.applyAsLong(index) - least, shift) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int index : from) {
      to[starts[digit(key.applyAsLong(index) - least, shift)]++] = index;
    }
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & DIGIT_MASK;
  }
}
