package greedy.solver.steiner.network;

import greedy.api.Run;
import greedy.model.Selection;
import greedy.search.Budget;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What both default solvers do once they have a tree: bound the optimum, and improve the tree. */
public final class TreeSearch {
  private static final int UNTIMED_ASCENTS = 8;
  private static final long ASCENT_STEPS = 20_000_000;
  private static final int ASCENT_PASSES = 30;
  private static final long SEARCH_STEPS = 40_000_000;
  private static final int SEARCH_PASSES_PER_SIZE = 20;
  private static final int TIMED_ASCENTS = 200;
  private static final double ASCENT_SHARE_OF_TIME = 0.25;
  private static final double PRICE_SHARE_OF_TIME = 0.4;

  private TreeSearch() {}

  /** Improves on a tree that was offered already. */
  public static void improve(Network network, int[] tree, Run<Selection> run) {
    if (network.terminals().size() < 2 || run.shouldStop()) {
      return;
    }
    var random = new SplittableRandom(run.seed());
    var incumbent = new Incumbent(network, tree, run);
    var bounds = new Bounds(network, incumbent, random.split(), run);
    bounds.ascend(UNTIMED_ASCENTS, Budget.of(run, ASCENT_STEPS + ASCENT_PASSES * network.size()));
    long steps =
        Math.min(
            SEARCH_STEPS, (long) (SEARCH_PASSES_PER_SIZE * Math.pow((double) network.size(), 2)));
    new Improver(network, bounds, incumbent, random, run).round(1, steps);
    if (run.isTimed() && !run.shouldStop()) {
      List<SplittableRandom> randoms = Stream.generate(random::split).limit(run.threads()).toList();
      run.inParallel(
          worker -> {
            if (worker == 0) {
              raise(bounds, network, run);
            }
            new Improver(network, bounds, incumbent, randoms.get(worker), run)
                .searchUntilStopped(steps / 2);
          });
    }
  }

  private static void raise(Bounds bounds, Network network, Run<?> run) {
    // With other threads looking for trees, this one can give the bound twice the time.
    int share = Math.min(2, run.threads());
    bounds.ascend(TIMED_ASCENTS, Budget.ofTimeLeft(run, share * ASCENT_SHARE_OF_TIME));
    if (FlowPrices.isAffordable(network)) {
      bounds.price(Budget.ofTimeLeft(run, share * PRICE_SHARE_OF_TIME));
    }
  }
}
