package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.model.structure.IntList;
import greedy.model.submodular.SubmodularInstance;
import greedy.search.Budget;
import greedy.search.Subgradient;

/**
 * Raises a Lagrangian bound, and runs the greedy algorithm with a discount on the items that the
 * relaxation keeps buying.
 */
final class PriceAscent {
  private static final int FIRST_ROUND_STEPS = 10;
  private static final int LONGEST_ROUND_STEPS = 100;
  private static final double MOST_DISCOUNT = 0.9;
  private static final int STEPS_PER_GREEDY_STEP = 5;

  /** A check of more steps than this would not end in time once the run should stop. */
  private static final long QUICK_STEPS = 100_000_000;

  private final SubmodularInstance instance;
  private final Incumbent incumbent;
  private final Relaxation relaxation;
  private final Subgradient subgradient;

  /** How often each item was bought of late: an estimate of its share in the fractional optimum. */
  private final double[] shares;

  private double[] prices;
  private double bound;
  private double proved;

  /** Negative while the prices are owed work for the last greedy run. */
  private long credit;

  private int roundSteps = FIRST_ROUND_STEPS;

  PriceAscent(SubmodularInstance instance, Relaxation relaxation, Incumbent incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.relaxation = relaxation;
    prices = relaxation.start();
    relaxation.focus(prices, incumbent.items());
    subgradient = new Subgradient(relaxation, prices);
    bound = subgradient.value();
    shares = new double[instance.items().size()];
  }

  /** The items that look worth having. */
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
        long work = pickWithDiscounts(run);
        budget.spend(work);
        credit = Math.min(0, credit) - STEPS_PER_GREEDY_STEP * work;
      }
    }
    if (bound > proved && !(run.shouldStop() && relaxation.focusSteps() > QUICK_STEPS)) {
      proved = bound;
      run.prove(relaxation.witness(prices));
    }
  }

  /** Takes some steps and widens the core. Returns about how much work that was. */
  private long stepPrices(Budget budget) {
    long work = roundSteps * relaxation.evaluationSteps() + relaxation.focusSteps();
    for (int step = 0; step < roundSteps && budget.remains(); step++) {
      subgradient.step((double) incumbent.cost());
      for (int item : core()) {
        shares[item] *= 1 - subgradient.blend();
      }
      IntList bought = relaxation.bought();
      for (int at = 0; at < bought.size(); at++) {
        shares[bought.get(at)] += subgradient.blend();
      }
      budget.spend(relaxation.evaluationSteps());
    }
    roundSteps = Math.min(LONGEST_ROUND_STEPS, roundSteps + FIRST_ROUND_STEPS);
    relaxation.focus(subgradient.multipliers(), incumbent.items());
    subgradient.reevaluate();
    budget.spend(relaxation.focusSteps());
    if (subgradient.value() > bound) {
      bound = subgradient.value();
      prices = subgradient.multipliers().clone();
    }
    return work;
  }

  /** Runs greedy on the core, which holds a solution. Returns the work done. */
  private long pickWithDiscounts(Run<?> run) {
    var picks = new Picks(instance);
    var greedy = new LazyGreedy(picks, shares.length);
    for (int item : core()) {
      if (!run.shouldStop()) {
        greedy.admit(item, picks.costOf(item) * (1 - MOST_DISCOUNT * Math.min(1, shares[item])));
      }
    }
    greedy.finish(() -> !run.shouldStop());
    if (picks.missing() <= 0) {
      picks.prune();
      incumbent.consider(picks.toArray(), picks.cost());
    }
    return picks.work() + shares.length;
  }
}
