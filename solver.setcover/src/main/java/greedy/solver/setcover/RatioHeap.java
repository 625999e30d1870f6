package greedy.solver.setcover;

import greedy.model.Weights;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lazy heap of sets by cost per gain. Gains only fall, so a set whose gain is still the one it
 * was filed under is the best when it reaches the top. Ratios are compared exactly, and ties go to
 * the earlier set.
 */
final class RatioHeap implements SetQueue {
  private final long[] costs;
  private final int[] gains;
  private final int[] filedGains;
  private final int[] sets;
  private int size;

  RatioHeap(Weights setCosts, int[] gains) {
    this.gains = gains;
    sets = IntStream.range(0, gains.length).filter(set -> gains[set] > 0).toArray();
    costs = Arrays.stream(sets).mapToLong(setCosts::units).toArray();
    filedGains = Arrays.stream(sets).map(set -> gains[set]).toArray();
    size = sets.length;
    for (int position = size / 2 - 1; position >= 0; position--) {
      sink(position);
    }
  }

  @Override
  public int popBest() {
    while (true) {
      int top = sets[0];
      boolean current = filedGains[0] == gains[top];
      filedGains[0] = gains[top];
      if (current || gains[top] == 0) {
        swap(0, --size);
      }
      sink(0);
      if (current) {
        return top;
      }
    }
  }

  private void sink(int start) {
    int position = start;
    while (position < size / 2) {
      int child = 2 * position + 1;
      if (child + 1 < size && precedes(child + 1, child)) {
        child++;
      }
      if (!precedes(child, position)) {
        return;
      }
      swap(position, child);
      position = child;
    }
  }

  /** Cross-multiplies in 128 bits. */
  private boolean precedes(int a, int b) {
    int order =
        Long.compare(
            Math.multiplyHigh(costs[a], filedGains[b]), Math.multiplyHigh(costs[b], filedGains[a]));
    if (order == 0) {
      order = Long.compareUnsigned(costs[a] * filedGains[b], costs[b] * filedGains[a]);
    }
    return order == 0 ? sets[a] < sets[b] : order < 0;
  }

  private void swap(int a, int b) {
    int set = sets[a];
    int gain = filedGains[a];
    long cost = costs[a];
    sets[a] = sets[b];
    filedGains[a] = filedGains[b];
    costs[a] = costs[b];
    sets[b] = set;
    filedGains[b] = gain;
    costs[b] = cost;
  }
}
