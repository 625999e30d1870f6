package greedy.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chosen sets, vertices or edges, by index and in the order given: the usual kind of solution. */
public final class Selection {
  private final int[] indices;

  private Selection(int[] indices) {
    this.indices = indices;
  }

  /** These indices, in this order. */
  public static Selection of(int... indices) {
    return new Selection(indices.clone());
  }

  /** The indices below {@code limit} that pass a test, ascending. */
  public static Selection where(int limit, IntPredicate isChosen) {
    return new Selection(IntStream.range(0, limit).filter(isChosen).toArray());
  }

  /** How many items are chosen. */
  public int size() {
    return indices.length;
  }

  /** The index of the item at a position of this selection. */
  public int get(int position) {
    return indices[position];
  }

  /** The indices in order. */
  public IntStream stream() {
    return Arrays.stream(indices);
  }

  /** A copy of the indices. */
  public int[] toArray() {
    return indices.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection that && Arrays.equals(indices, that.indices);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(indices);
  }

  @Override
  public String toString() {
    return Arrays.toString(indices);
  }
}
