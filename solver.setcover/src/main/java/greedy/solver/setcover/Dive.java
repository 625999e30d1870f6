package greedy.solver.setcover;

import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Builds a cover by column fixing: price what is left to cover, fix the sets that the relaxation
 * buys most often, and repeat. Each stage is also completed greedily.
 */
final class Dive {
  private static final int STEPS_PER_STAGE = 120;
  private static final double FIXED_PER_STAGE = 0.06;
  private static final double NOISE = 0.2;

  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final IntList fixed = new IntList();
  private long fixedCost;
  private Family rest;
  private double[] prices;

  Dive(Family family, double[] prices, Incumbent incumbent, SplittableRandom random) {
    this.rest = family;
    this.prices = prices;
    this.incumbent = incumbent;
    this.random = random;
  }

  /** Dives until all is covered, and returns its best cover. */
  int[] run(Budget budget) {
    int[] best = new int[0];
    long bestCost = Long.MAX_VALUE;
    while (rest.elementCount() > 0 && budget.remains()) {
      double[] usage = reprice(budget);
      int[] completion = rest.pruned(PricedGreedy.cover(rest, prices));
      if (fixedCost + rest.costOf(completion) < bestCost) {
        bestCost = fixedCost + rest.costOf(completion);
        best =
            IntStream.concat(
                    Arrays.stream(fixed.toArray()), Arrays.stream(rest.originsOf(completion)))
                .toArray();
        incumbent.consider(best);
      }
      int[] mostUsed = Order.descending(usage.length, set -> Order.keyOf(usage[set]));
      fix(Arrays.copyOf(mostUsed, (int) Math.ceil(FIXED_PER_STAGE * completion.length)));
      budget.spend(20 * rest.size());
    }
    return best;
  }

  /** Improves the prices, and returns roughly how much of each set a fractional optimum takes. */
  private double[] reprice(Budget budget) {
    var relaxation = new CoverRelaxation(rest);
    var subgradient = new Subgradient(relaxation, prices);
    double target = Math.max((double) (incumbent.cost() - fixedCost), 1.05 * subgradient.value());
    double[] usage = new double[rest.setCount()];
    for (int step = 0; step < STEPS_PER_STAGE && budget.remains(); step++) {
      subgradient.step(target);
      IntList bought = relaxation.bought();
      for (int position = 0; position < bought.size(); position++) {
        usage[bought.get(position)] += step;
      }
      budget.spend(relaxation.work());
    }
    prices = subgradient.multipliers();
    Arrays.setAll(usage, set -> (usage[set] + 1) * (1 + NOISE * random.nextDouble()));
    return usage;
  }

  /** Fixes those of these sets that share no element with an earlier one of them. */
  private void fix(int[] candidates) {
    var covered = new BitSet();
    for (int set : candidates) {
      if (rest.members().stream(set).noneMatch(covered::get)) {
        rest.members().stream(set).forEach(covered::set);
        fixed.add(rest.origins()[set]);
        fixedCost += rest.costs()[set];
      }
    }
    int[] elements =
        IntStream.range(0, rest.elementCount()).filter(element -> !covered.get(element)).toArray();
    prices = Arrays.stream(elements).mapToDouble(element -> prices[element]).toArray();
    rest = rest.withElements(elements);
  }
}
