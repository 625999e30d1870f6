package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.model.Selection;
import greedy.model.submodular.SubmodularInstance;
import greedy.search.Budget;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Shares the work after greedy between raising the bound and rebuilding the picks. */
final class Improver {
  private static final long ASCENT_STEPS = 100_000_000;
  private static final long SEARCH_STEPS = 40_000_000;

  /** Small instances get fewer steps than the above: this many times what greedy took. */
  private static final long MOST_GREEDY_RUNS = 3_000;

  /** Large instances get a few greedy runs' worth more, and up to this on top. */
  private static final long MOST_EXTRA_STEPS = 300_000_000;

  private final SubmodularInstance instance;
  private final Incumbent incumbent;
  private final Run<Selection> run;
  private final long ascentSteps;
  private final long searchSteps;
  private final @Nullable PriceAscent ascent;

  Improver(SubmodularInstance instance, Incumbent incumbent, long greedyWork, Run<Selection> run) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.run = run;
    long most = MOST_GREEDY_RUNS * Math.min(greedyWork, ASCENT_STEPS);
    ascentSteps =
        Math.min(ASCENT_STEPS, most) + Math.min(MOST_EXTRA_STEPS, 16 * greedyWork) + 3 * greedyWork;
    searchSteps = Math.min(SEARCH_STEPS, most) + greedyWork;
    ascent =
        Relaxation.of(instance, incumbent)
            .map(relaxation -> new PriceAscent(instance, relaxation, incumbent))
            .orElse(null);
  }

  void improve() {
    climb();
    int[] pool = ascent == null ? instance.freeItems() : ascent.core();
    var random = new SplittableRandom(run.seed());
    new Rebuilding(instance, incumbent, pool, random).improve(Budget.of(run, searchSteps));
    if (run.isTimed() && !run.shouldStop()) {
      long seed = random.nextLong();
      run.inParallel(worker -> useTime(worker == 0, pool, new SplittableRandom(seed + worker)));
    }
  }

  private void useTime(boolean raisesBound, int[] pool, SplittableRandom random) {
    while (raisesBound && ascent != null && ascent.hasWork() && !run.shouldStop()) {
      climb();
    }
    var search = new Rebuilding(instance, incumbent, pool, random);
    while (!run.shouldStop()) {
      search.improve(Budget.of(run, searchSteps));
    }
  }

  private void climb() {
    if (ascent != null) {
      ascent.climb(Budget.of(run, ascentSteps), run);
    }
  }
}
