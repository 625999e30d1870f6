package greedy.solver.setcover.submodular;

import greedy.api.Witness;
import greedy.model.structure.IndexHeap;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;

/** Finds the best price for a {@code marginal-gains} witness. */
final class GainBound {
  private GainBound() {}

  /**
   * The price is that of a fractional knapsack: the rate at which the gains on top of the items
   * given, best rate first, add up to what is missing.
   */
  static Witness witness(SubmodularInstance instance, int[] given) {
    var picks = new Picks(instance);
    Arrays.stream(given).forEach(picks::add);
    int[] others =
        Arrays.stream(instance.freeItems()).filter(item -> !picks.contains(item)).toArray();
    long missing = picks.missing();
    long[] gains = Arrays.stream(others).mapToLong(picks::gain).toArray();
    var byRate = new IndexHeap(others.length);
    for (int at = 0; at < others.length && missing > 0; at++) {
      if (gains[at] > 0) {
        byRate.put(at, (double) picks.costOf(others[at]) / Math.min(gains[at], missing));
      }
    }
    double price = 0;
    while (missing > 0 && !byRate.isEmpty()) {
      price = byRate.leastKey();
      missing -= gains[byRate.pop()];
    }
    return Witness.of("marginal-gains").with("sets", given).with("price", price);
  }
}
