package greedy.solver.setcover;

import greedy.model.Rows;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.Arrays;

/**
 * Raises the Lagrangian bound towards that of the linear programme. Steps look only at a core of
 * the sets, which is drawn again from all of them between rounds.
 */
final class PriceAscent {
  private static final int CORE_PER_ELEMENT = 5;
  private static final int FIRST_ROUND_STEPS = 10;
  private static final int LONGEST_ROUND_STEPS = 100;

  private final Family family;
  private final Subgradient subgradient;
  private Family core;
  private double[] prices;
  private double bound;
  private int roundSteps = FIRST_ROUND_STEPS;

  PriceAscent(Family family, double[] start) {
    this.family = family;
    core = Core.of(family, start, CORE_PER_ELEMENT, new int[0]);
    subgradient = new Subgradient(this::evaluate, start);
    prices = start.clone();
    bound = subgradient.value();
  }

  /** Prices that share each element's cheapest set evenly among its members. */
  static double[] evenPrices(Family family) {
    double[] even = new double[family.elementCount()];
    Arrays.fill(even, Double.POSITIVE_INFINITY);
    Rows members = family.members();
    for (int set = 0; set < members.count(); set++) {
      double share = (double) family.costs()[set] / members.size(set);
      for (int at = members.start(set); at < members.end(set); at++) {
        even[members.item(at)] = Math.min(even[members.item(at)], share);
      }
    }
    return even;
  }

  /** Takes some steps towards the cost of a known cover, and renews the core. */
  void round(long target, Budget budget) {
    for (int step = 0; step < roundSteps && budget.remains() && !hasConverged(); step++) {
      subgradient.step((double) target);
      budget.spend(core.size() + 4L * core.elementCount());
    }
    double boundOnCore = subgradient.value();
    // The new core holds every set of negative reduced cost, so its bound is that of all sets.
    core = Core.of(family, subgradient.multipliers(), CORE_PER_ELEMENT, new int[0]);
    subgradient.reevaluate();
    budget.spend(3 * family.size());
    boolean coreWasGood = boundOnCore - subgradient.value() <= 0.002 * Math.abs(boundOnCore);
    roundSteps =
        coreWasGood
            ? Math.min(LONGEST_ROUND_STEPS, 2 * roundSteps)
            : Math.max(FIRST_ROUND_STEPS, roundSteps / 2);
    if (subgradient.value() > bound) {
      bound = subgradient.value();
      prices = subgradient.multipliers().clone();
    }
  }

  boolean hasConverged() {
    return subgradient.hasConverged();
  }

  /** The best bound over all sets, in units and not yet checked. */
  double bound() {
    return bound;
  }

  /** The prices of that bound. */
  double[] prices() {
    return prices;
  }

  Family core() {
    return core;
  }

  /**
   * Buys every set that costs less than its elements' prices; the slope is what is left uncovered.
   */
  private double evaluate(double[] trial, double[] slope) {
    double value = 0;
    for (double price : trial) {
      value += price;
    }
    Arrays.fill(slope, 1);
    Rows members = core.members();
    for (int set = 0; set < members.count(); set++) {
      double reduced = core.reducedCost(set, trial);
      if (reduced < 0) {
        value += reduced;
        for (int at = members.start(set); at < members.end(set); at++) {
          slope[members.item(at)]--;
        }
      }
    }
    return value;
  }
}
