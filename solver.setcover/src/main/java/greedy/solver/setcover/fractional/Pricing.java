package greedy.solver.setcover.fractional;

import greedy.model.Rows;
import java.util.Arrays;

/** How the costs of all sets compare with what their elements are worth at some prices. */
final class Pricing {
  /** A set that is worth this much of its cost may soon be wanted. */
  private static final double PROMISING = 0.8;

  private final double[] prices;
  private final boolean[] promising;

  /** For each element, the most that one of its sets is worth over its cost. */
  private final double[] tightness;

  Pricing(Program whole, double[] prices) {
    this.prices = prices;
    promising = new boolean[whole.setCount()];
    tightness = new double[prices.length];
    Arrays.fill(tightness, -1);
    int[] tightest = new int[prices.length];
    Rows members = whole.members();
    for (int set = 0; set < promising.length; set++) {
      double cost = whole.cost(set);
      double ratio = cost == 0 ? Double.POSITIVE_INFINITY : whole.worth(set, prices) / cost;
      promising[set] = ratio >= PROMISING;
      for (int at = members.start(set), end = members.end(set); at < end; at++) {
        if (ratio > tightness[members.item(at)]) {
          tightness[members.item(at)] = ratio;
          tightest[members.item(at)] = set;
        }
      }
    }
    Arrays.stream(tightest).forEach(set -> promising[set] = true);
  }

  /** Whether a set is worth working on. Those that are hold every element. */
  boolean isPromising(int set) {
    return promising[set];
  }

  /** The prices, each scaled by its tightest set, so that no set is worth more than it costs. */
  double[] fitted() {
    double[] fitted = new double[prices.length];
    Arrays.setAll(
        fitted, element -> prices[element] == 0 ? 0 : prices[element] / tightness[element]);
    return fitted;
  }
}
