package greedy.model.structure;

import java.util.Arrays;

/** A set of indices that adds, removes and reads by position in constant time. */
public final class IndexSet {
  private final int[] items;
  private final int[] positions;
  private int size;

  /** An empty set for indices below {@code limit}. */
  public IndexSet(int limit) {
    items = new int[limit];
    positions = new int[limit];
    Arrays.fill(positions, -1);
  }

  /** How many indices there are. */
  public int size() {
    return size;
  }

  /** Whether there are no indices. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Whether the set holds this index. */
  public boolean contains(int index) {
    return positions[index] >= 0;
  }

  /** The index at a position below {@link #size}. A removal moves the last index into the gap. */
  public int get(int position) {
    return items[position];
  }

  /** Adds an index unless it is present. */
  public void add(int index) {
    if (!contains(index)) {
      positions[index] = size;
      items[size++] = index;
    }
  }

  /** Removes an index if it is present. */
  public void remove(int index) {
    if (contains(index)) {
      int last = items[--size];
      items[positions[index]] = last;
      positions[last] = positions[index];
      positions[index] = -1;
    }
  }

  /** Removes all indices, in time proportional to their number. */
  public void clear() {
    while (size > 0) {
      positions[items[--size]] = -1;
    }
  }

  /** A copy of the indices, by position. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
