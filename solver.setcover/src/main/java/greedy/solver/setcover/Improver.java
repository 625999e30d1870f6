package greedy.solver.setcover;

import greedy.api.Run;
import greedy.search.Budget;
import greedy.search.CoverSearch;
import java.util.SplittableRandom;

/** One thread's search for cheaper covers among the sets that the prices favour. */
final class Improver {
  private static final int LEAST_CORE_PER_ELEMENT = 4;
  private static final int MOST_CORE_PER_ELEMENT = 12;
  private static final long TURN_STEPS = 100_000_000;

  private final Family whole;
  private final double[] prices;
  private final Incumbent incumbent;
  private final SplittableRandom random;

  Improver(Family whole, double[] prices, Incumbent incumbent, SplittableRandom random) {
    this.whole = whole;
    this.prices = prices;
    this.incumbent = incumbent;
    this.random = random;
  }

  /** Local search from the best cover. */
  void search(Budget budget) {
    search(incumbent.sets(), (LEAST_CORE_PER_ELEMENT + MOST_CORE_PER_ELEMENT) / 2, budget);
  }

  /** Takes turns at searching on from the best cover and from that of a fresh dive. */
  void searchUntilStopped(boolean divesFirst, Run<?> run) {
    for (boolean dives = divesFirst; !run.shouldStop(); dives = !dives) {
      int perElement = random.nextInt(LEAST_CORE_PER_ELEMENT, MOST_CORE_PER_ELEMENT + 1);
      int[] start =
          dives
              ? new Dive(Core.of(whole, prices, perElement, new int[0]), prices, incumbent, random)
                  .run(Budget.untilStopped(run))
              : incumbent.sets();
      search(start, perElement, Budget.of(run, TURN_STEPS + 10 * whole.size()));
    }
  }

  private void search(int[] start, int perElement, Budget budget) {
    if (!budget.remains()) {
      return;
    }
    Family core = Core.of(whole, prices, perElement, start);
    var search =
        new CoverSearch(
            core.members(),
            core.holders(),
            core.costs(),
            core.indicesOf(start),
            incumbent.cost(),
            random);
    if (search.improve(budget)) {
      incumbent.consider(core.originsOf(search.best()));
    }
  }
}
