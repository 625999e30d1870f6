package greedy.solver.setcover;

import java.util.Arrays;

/** A heap of sets by cost per gain. Ratios are compared exactly, and ties go to the earlier set. */
final class RatioHeap {
  private int[] sets = new int[16];
  private long[] costs = new long[16];
  private int[] gains = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  /** The gain that the first set was added with. */
  int firstGain() {
    return gains[0];
  }

  void add(int set, long cost, int gain) {
    if (size == sets.length) {
      sets = Arrays.copyOf(sets, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
      gains = Arrays.copyOf(gains, 2 * size);
    }
    sets[size] = set;
    costs[size] = cost;
    gains[size] = gain;
    for (int at = size++; at > 0 && precedes(at, (at - 1) / 2); at = (at - 1) / 2) {
      swap(at, (at - 1) / 2);
    }
  }

  int pop() {
    swap(0, --size);
    int at = 0;
    while (at < size / 2) {
      int child = 2 * at + 1;
      if (child + 1 < size && precedes(child + 1, child)) {
        child++;
      }
      if (!precedes(child, at)) {
        break;
      }
      swap(at, child);
      at = child;
    }
    return sets[size];
  }

  /** Cross-multiplies in 128 bits. */
  private boolean precedes(int a, int b) {
    int order =
        Long.compare(Math.multiplyHigh(costs[a], gains[b]), Math.multiplyHigh(costs[b], gains[a]));
    if (order == 0) {
      order = Long.compareUnsigned(costs[a] * gains[b], costs[b] * gains[a]);
    }
    return order == 0 ? sets[a] < sets[b] : order < 0;
  }

  private void swap(int a, int b) {
    int set = sets[a];
    long cost = costs[a];
    int gain = gains[a];
    sets[a] = sets[b];
    costs[a] = costs[b];
    gains[a] = gains[b];
    sets[b] = set;
    costs[b] = cost;
    gains[b] = gain;
  }
}
