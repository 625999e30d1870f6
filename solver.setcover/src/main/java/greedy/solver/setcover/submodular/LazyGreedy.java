package greedy.solver.setcover.submodular;

import greedy.model.structure.IndexHeap;
import java.util.function.BooleanSupplier;

/**
 * Adds the candidate that costs least per gain, until the target is reached. Gains only fall, so a
 * candidate whose rate is up to date when it heads the heap is the best (Minoux 1978).
 */
final class LazyGreedy {
  private final Picks picks;
  private final IndexHeap heap;
  private final double[] costs;

  /** For each candidate, what was missing when it was last rated. */
  private final long[] ratedAt;

  LazyGreedy(Picks picks, int itemCount) {
    this.picks = picks;
    heap = new IndexHeap(itemCount);
    costs = new double[itemCount];
    ratedAt = new long[itemCount];
  }

  /** Makes an unpicked item a candidate, at a cost that need not be its own. Returns its gain. */
  long admit(int item, double cost) {
    long gain = Math.min(picks.gain(item), picks.missing());
    if (gain > 0) {
      costs[item] = cost;
      ratedAt[item] = picks.missing();
      heap.put(item, cost / (double) gain);
    }
    return gain;
  }

  /** Whether something is missing and a candidate is left. */
  boolean hasWork() {
    return picks.missing() > 0 && !heap.isEmpty();
  }

  /** Rates or picks the first candidate, and returns whether it picked. */
  boolean step() {
    int item = heap.peek();
    if (ratedAt[item] != picks.missing()) {
      if (admit(item, costs[item]) == 0) {
        heap.pop();
      }
      return false;
    }
    picks.add(heap.pop());
    return true;
  }

  /** The cost per gain of the first candidate, when it was last rated. */
  double leastRate() {
    return heap.leastKey();
  }

  /** Steps while there is work and it may, and then drops all candidates. */
  void finish(BooleanSupplier mayGoOn) {
    while (hasWork() && mayGoOn.getAsBoolean()) {
      step();
    }
    heap.clear();
  }
}
