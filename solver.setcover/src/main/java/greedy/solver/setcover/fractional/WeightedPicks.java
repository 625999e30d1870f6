package greedy.solver.setcover.fractional;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.sets.SetSystem;
import greedy.model.sets.Shares;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One run of multiplicative weights on a feasible instance.
 *
 * <p>The weights are scaled to be prices that no set's cost falls short of. Each sweep raises them
 * all by one step, then picks every set that has become worth more than it costs, which lowers the
 * prices of its elements by a step. So prices stay near the costs, and sweeps need no heap.
 */
final class WeightedPicks {
  /** A price stays above this, so that it can rise again, until its element is covered enough. */
  private static final double LEAST_PRICE = 1e-100;

  private final SetSystem system;
  private final Program program;
  private final Rows members;
  private final Accuracy accuracy;
  private final int rounds;
  private final double decay;
  private final int[] picks;
  private final int[] counts;
  private final double[] prices;

  /** For each set, at least its worth over its cost. Most sweeps can pass it by. */
  private final double[] ceilings;

  private final double[] bestPrices;
  private double bestBound;
  private int unfinished;

  WeightedPicks(SetSystem system, Accuracy accuracy) {
    this.system = system;
    this.accuracy = accuracy;
    program = Program.of(system);
    members = program.members();
    rounds = accuracy.rounds(system);
    decay = 1 - accuracy.epsilon();
    picks = new int[program.setCount()];
    counts = new int[system.elementCount()];
    unfinished = counts.length;
    prices = new double[counts.length];
    // So low that the first sweep picks the free sets, and no other.
    Arrays.fill(prices, leastCostPerElement() * decay * decay);
    bestPrices = new double[counts.length];
    ceilings = new double[picks.length];
    Arrays.fill(ceilings, 1);
  }

  /** Sweeps until done or stopped, and offers the shares, their guarantee and the best prices. */
  void submit(Run<Shares> run) {
    while (unfinished > 0 && !run.shouldStop()) {
      sweep();
      keepPricesIfBest();
    }
    long[] parts = Arrays.stream(picks).mapToLong(this::partsOf).toArray();
    if (unfinished == 0) {
      run.offer(program.sharesOf(parts));
      accuracy.claim(system, run);
    } else {
      run.offer(program.sharesOf(Repair.of(program, parts)));
    }
    run.prove(Witness.of("element-prices").with("prices", bestPrices));
  }

  private void sweep() {
    double growth = 1 / decay;
    for (int element = 0; element < prices.length; element++) {
      prices[element] *= growth;
    }
    for (int set = 0; set < picks.length; set++) {
      ceilings[set] *= growth;
      if (ceilings[set] > 1) {
        double cost = program.cost(set);
        double worth = program.worth(set, prices);
        while (worth > cost) {
          worth = pick(set);
        }
        ceilings[set] = worth == 0 ? 0 : worth / cost;
      }
    }
  }

  /** Picks a set once more, and returns what it is worth then. */
  private double pick(int set) {
    picks[set]++;
    double worth = 0;
    for (int at = members.start(set); at < members.end(set); at++) {
      int element = members.item(at);
      if (prices[element] > 0 && ++counts[element] == rounds) {
        prices[element] = 0;
        unfinished--;
      } else if (prices[element] > LEAST_PRICE) {
        prices[element] *= decay;
      }
      worth += prices[element];
    }
    return worth;
  }

  private void keepPricesIfBest() {
    double bound = 0;
    for (double price : prices) {
      bound += price;
    }
    if (bound > bestBound) {
      bestBound = bound;
      System.arraycopy(prices, 0, bestPrices, 0, prices.length);
    }
  }

  /** Among the sets that are not free. */
  private double leastCostPerElement() {
    return IntStream.range(0, program.setCount())
        .filter(set -> program.cost(set) > 0 && members.size(set) > 0)
        .mapToDouble(set -> program.cost(set) / members.size(set))
        .min()
        .orElse(1);
  }

  /** The picks over the rounds, rounded up. Their product with a whole share might overflow. */
  private long partsOf(int count) {
    return Shares.WHOLE / rounds * count + (Shares.WHOLE % rounds * count + rounds - 1) / rounds;
  }
}
