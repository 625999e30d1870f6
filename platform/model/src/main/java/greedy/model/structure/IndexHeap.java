package greedy.model.structure;

import java.util.Arrays;

/**
 * A four-way heap of indices whose keys can change. The least key is first, then the least index.
 */
public final class IndexHeap {
  private static final int WAYS = 4;

  private final int[] items;

  /** By position, not by index, so that siblings share a cache line. */
  private final double[] keys;

  private final int[] positions;
  private int size;

  /** An empty heap for indices below {@code limit}. */
  public IndexHeap(int limit) {
    items = new int[limit];
    keys = new double[limit];
    positions = new int[limit];
    Arrays.fill(positions, -1);
  }

  /** Whether there are no indices. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Whether the heap holds this index. */
  public boolean contains(int index) {
    return positions[index] >= 0;
  }

  /** The first index of a heap that is not empty. */
  public int peek() {
    return items[0];
  }

  /** The key of the first index. */
  public double leastKey() {
    return keys[0];
  }

  /** Adds an index, or changes its key in either direction. */
  public void put(int index, double key) {
    settle(contains(index) ? positions[index] : size++, index, key);
  }

  /** Removes and returns the first index. */
  public int pop() {
    int first = peek();
    remove(first);
    return first;
  }

  /** Removes an index if it is present. */
  public void remove(int index) {
    int hole = positions[index];
    positions[index] = -1;
    if (hole >= 0 && hole < --size) {
      settle(hole, items[size], keys[size]);
    }
  }

  /** Removes all indices, in time proportional to their number. */
  public void clear() {
    while (size > 0) {
      positions[items[--size]] = -1;
    }
  }

  /** Moves a hole up or down to where the entry belongs, and fills it. */
  private void settle(int start, int index, double key) {
    int hole = raise(start, index, key);
    place(hole == start ? lower(start, index, key) : hole, index, key);
  }

  private int raise(int hole, int index, double key) {
    while (hole > 0) {
      int parent = (hole - 1) / WAYS;
      if (precedes(parent, index, key)) {
        break;
      }
      place(hole, items[parent], keys[parent]);
      hole = parent;
    }
    return hole;
  }

  private int lower(int hole, int index, double key) {
    while ((long) WAYS * hole + 1 < size) {
      int least = WAYS * hole + 1;
      int end = Math.min(size, least + WAYS);
      for (int child = least + 1; child < end; child++) {
        if (precedes(child, items[least], keys[least])) {
          least = child;
        }
      }
      if (!precedes(least, index, key)) {
        break;
      }
      place(hole, items[least], keys[least]);
      hole = least;
    }
    return hole;
  }

  private boolean precedes(int position, int index, double key) {
    return keys[position] < key || (keys[position] == key && items[position] < index);
  }

  private void place(int position, int index, double key) {
    items[position] = index;
    keys[position] = key;
    positions[index] = position;
  }
}
