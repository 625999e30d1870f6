package greedy.solver.setcover;

import greedy.model.Rows;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.Arrays;

/**
 * Raises the Lagrangian bound towards that of the linear programme. Steps look only at a core of
 * the sets. Between rounds it gains the sets that have become attractive, and never loses any: with
 * a core drawn afresh, the prices would swing between the sets left out.
 */
final class PriceAscent {
  private static final int CORE_PER_ELEMENT = 3;
  private static final int FIRST_ROUND_STEPS = 10;
  private static final int LONGEST_ROUND_STEPS = 100;

  /** A core whose bound was within this share of the true one earns longer rounds. */
  private static final double GOOD_CORE_ERROR = 0.01;

  private final Family family;
  private final CoverRelaxation relaxation;
  private final Subgradient subgradient;
  private double[] prices;
  private double bound;
  private int roundSteps = FIRST_ROUND_STEPS;

  PriceAscent(Family family) {
    this.family = family;
    prices = evenPrices(family);
    relaxation = new CoverRelaxation(Core.of(family, prices, CORE_PER_ELEMENT, new int[0]));
    subgradient = new Subgradient(relaxation, prices);
    bound = subgradient.value();
  }

  /** Raises the bound until it settles, proves a cover of this cost optimal, or the budget ends. */
  void climb(long coverCost, Budget budget) {
    while (budget.remains() && !subgradient.hasConverged() && !proves(bound, coverCost)) {
      round(coverCost, budget);
    }
  }

  /** Whether a bound leaves no room for a cheaper cover, with a margin for rounding. */
  static boolean proves(double bound, long coverCost) {
    return bound > (double) (coverCost - 1) + 1e-6;
  }

  /** The prices of the best bound over all sets. */
  double[] prices() {
    return prices;
  }

  Family core() {
    return relaxation.family();
  }

  private void round(long target, Budget budget) {
    for (int step = 0;
        step < roundSteps && budget.remains() && !subgradient.hasConverged();
        step++) {
      subgradient.step((double) target);
      budget.spend(relaxation.work());
    }
    double boundOnCore = subgradient.value();
    // The new core holds every set of negative reduced cost, so its bound is that of all sets.
    relaxation.replace(
        Core.of(
            family,
            subgradient.multipliers(),
            CORE_PER_ELEMENT,
            family.indicesOf(core().origins())));
    subgradient.reevaluate();
    budget.spend(2 * family.size() + 5 * core().size());
    boolean coreWasGood =
        boundOnCore - subgradient.value() <= GOOD_CORE_ERROR * Math.abs(boundOnCore);
    roundSteps =
        coreWasGood
            ? Math.min(LONGEST_ROUND_STEPS, 2 * roundSteps)
            : Math.max(FIRST_ROUND_STEPS, roundSteps / 2);
    if (subgradient.value() > bound) {
      bound = subgradient.value();
      prices = subgradient.multipliers().clone();
    }
  }

  /** Prices that share each element's cheapest set evenly among its members. */
  private static double[] evenPrices(Family family) {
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
}
