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

  private final Incumbent incumbent;
  private final DemandRelaxation relaxation;
  private final Subgradient subgradient;
  private final Picks picks;
  private final LazyGreedy greedy;
  private final long wholeSize;

  /** How often each set was bought of late: an estimate of its share in the fractional optimum. */
  private final double[] shares;

  private double[] prices;
  private double bound;
  private int roundSteps = FIRST_ROUND_STEPS;

  DemandAscent(SubmodularInstance instance, Coverage coverage, Incumbent incumbent) {
    this.incumbent = incumbent;
    relaxation = new DemandRelaxation(instance, coverage);
    prices = relaxation.evenPrices();
    relaxation.focus(prices, incumbent.items());
    subgradient = new Subgradient(relaxation, prices);
    bound = subgradient.value();
    picks = new Picks(instance);
    shares = new double[instance.items().size()];
    greedy = new LazyGreedy(picks, shares.length);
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
      stepPrices(budget);
      pickWithDiscounts(budget);
    }
    run.prove(
        Witness.of("demand-prices").with("prices", prices).with("level", relaxation.level(prices)));
  }

  private void stepPrices(Budget budget) {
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
  }

  /** The core holds a solution, so greedy reaches the target. */
  private void pickWithDiscounts(Budget budget) {
    long workBefore = picks.work();
    picks.become(new int[0]);
    for (int set : core()) {
      greedy.admit(set, picks.costOf(set) * (1 - MOST_DISCOUNT * Math.min(1, shares[set])));
    }
    greedy.finish(() -> true);
    picks.prune();
    incumbent.consider(picks.toArray(), picks.cost());
    budget.spend(2 * (picks.work() - workBefore));
  }
}
