package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.structure.IntList;
import greedy.model.submodular.Coverage;
import greedy.model.submodular.SubmodularInstance;
import greedy.search.Budget;
import greedy.search.Subgradient;

/**
 * Raises the Lagrangian bound for coverage, and runs the greedy algorithm with a discount on the
 * sets that the relaxation keeps buying.
 */
final class DemandAscent {
  private static final int FIRST_ROUND_STEPS = 10;
  private static final int LONGEST_ROUND_STEPS = 100;
  private static final double MOST_DISCOUNT = 0.9;
  private static final int STEPS_PER_GREEDY_STEP = 5;

  private final SubmodularInstance instance;
  private final Incumbent incumbent;
  private final DemandRelaxation relaxation;
  private final Subgradient subgradient;
  private final long wholeSize;

  /** How often each set was bought of late: an estimate of its share in the fractional optimum. */
  private final double[] shares;

  private double[] prices;
  private double bound;

  /** Negative while the prices are owed work for the last greedy run. */
  private long credit;

  private int roundSteps = FIRST_ROUND_STEPS;

  DemandAscent(SubmodularInstance instance, Coverage coverage, Incumbent incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    relaxation = new DemandRelaxation(instance, coverage);
    prices = relaxation.evenPrices();
    relaxation.focus(prices, incumbent.items());
    subgradient = new Subgradient(relaxation, prices);
    bound = subgradient.value();
    shares = new double[instance.items().size()];
    wholeSize = (long) coverage.system().members().totalSize() + shares.length;
  }

  /** The sets that look worth having. */
  int[] core() {
    return relaxation.core();
  }

  /** Whether more rounds may raise the bound to some purpose. */
  boolean hasWork() {
    return !subgradient.hasConverged() && bound <= incumbent.cost() - 1 + 1e-6;
  }

  /** Runs rounds while they help and the budget lasts, and proves the best bound. */
  void climb(Budget budget, Run<?> run) {
    while (hasWork() && budget.remains()) {
      credit += stepPrices(budget);
      if (credit > 0 || !hasWork() || !budget.remains()) {
        long work = pickWithDiscounts();
        budget.spend(work);
        credit = Math.min(0, credit) - STEPS_PER_GREEDY_STEP * work;
      }
    }
    run.prove(
        Witness.of("demand-prices").with("prices", prices).with("level", relaxation.level(prices)));
  }

  /** Takes some steps and widens the core. Returns about how much work that was. */
  private long stepPrices(Budget budget) {
    long work = roundSteps * relaxation.size() + wholeSize;
    for (int step = 0; step < roundSteps && budget.remains(); step++) {
      subgradient.step((double) incumbent.cost());
      for (int set : core()) {
        shares[set] *= 1 - subgradient.blend();
      }
      IntList bought = relaxation.bought();
      for (int at = 0; at < bought.size(); at++) {
        shares[bought.get(at)] += subgradient.blend();
      }
      budget.spend(relaxation.size());
    }
    roundSteps = Math.min(LONGEST_ROUND_STEPS, roundSteps + FIRST_ROUND_STEPS);
    relaxation.focus(subgradient.multipliers(), incumbent.items());
    subgradient.reevaluate();
    budget.spend(wholeSize);
    if (subgradient.value() > bound) {
      bound = subgradient.value();
      prices = subgradient.multipliers().clone();
    }
    return work;
  }

  /** The core holds a solution, so greedy reaches the target. Returns the work done. */
  private long pickWithDiscounts() {
    var picks = new Picks(instance);
    var greedy = new LazyGreedy(picks, shares.length);
    for (int set : core()) {
      greedy.admit(set, picks.costOf(set) * (1 - MOST_DISCOUNT * Math.min(1, shares[set])));
    }
    greedy.finish(() -> true);
    picks.prune();
    incumbent.consider(picks.toArray(), picks.cost());
    return picks.work() + shares.length;
  }
}
