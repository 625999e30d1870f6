package greedy.solver.steiner.network;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.search.Budget;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The search for a bound. It belongs to one thread, but any may read its reduced costs. */
final class Bounds {
  private static final double COARSE_GROWTH = 2;
  private static final double FINEST_GROWTH = 0.02;

  private final Network network;

  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Run<?> run;
  private volatile @Nullable Ascent best;
  private double growth = COARSE_GROWTH;

  private record Ascent(ReducedCosts costs, Witness witness) {}

  Bounds(Network network, Incumbent incumbent, SplittableRandom random, Run<?> run) {
    this.network = network;
    this.incumbent = incumbent;
    this.random = random;
    this.run = run;
  }

  /**
   * Runs at least one ascent and at most so many, each from a random root and finer than the last,
   * and tries the tree that each suggests.
   */
  void ascend(int mostAscents, Budget budget) {
    int count = 0;
    do {
      int root = network.terminals().get(random.nextInt(network.terminals().size()));
      var ascent = new DualAscent(network, root, growth);
      ReducedCosts costs = ascent.climb(budget, random);
      if (best == null || costs.bound() > reducedCosts().bound()) {
        Witness witness = ascent.witness();
        best = new Ascent(costs, witness);
        run.prove(witness);
      }
      costs.guidedTree(budget).ifPresent(incumbent::consider);
      growth = Math.max(FINEST_GROWTH, growth / 4);
    } while (++count < mostAscents && budget.remains());
  }

  /** Improves on the best ascent by prices, on a network that can afford them. */
  void price(Budget budget) {
    if (budget.remains()) {
      new FlowPrices(network, Objects.requireNonNull(best).witness(), incumbent.cost())
          .climb(incumbent::cost, budget, run);
    }
  }

  /** Those of the best ascent. */
  ReducedCosts reducedCosts() {
    return Objects.requireNonNull(best).costs();
  }
}
