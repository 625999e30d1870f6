package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.submodular.Coverage;
import greedy.model.submodular.SubmodularInstance;
import greedy.search.Budget;
import java.util.Optional;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It starts from Wolsey's picks, and so keeps their guarantee. For coverage,
 * Lagrangian prices then give a far better bound and guide further greedy runs. Last, any
 * function's picks are rebuilt bit by bit.
 */
@Component
public final class AutoSubmodularCover implements Solver<SubmodularInstance, Selection> {
  private static final long ASCENT_STEPS = 100_000_000;
  private static final long SEARCH_STEPS = 40_000_000;

  /** Small instances get fewer steps than the above: this many times what greedy took. */
  private static final long MOST_GREEDY_RUNS = 3_000;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "submodular-cover";
  }

  @Override
  public String description() {
    return "Greedy, then pruning and repeated rebuilding. Never worse than wolsey. For coverage it is guided by Lagrangian prices, with a bound near that of the linear programme.";
  }

  @Override
  public String citation() {
    return "L. W. Jacobs and M. J. Brusco, A local-search heuristic for large set-covering problems, 1995";
  }

  @Override
  public void solve(SubmodularInstance instance, Run<Selection> run) {
    var greedy = new GreedyRun(instance, run);
    if (!greedy.submit() || run.shouldStop()) {
      return;
    }
    Picks picks = greedy.picks();
    long ascentSteps = Math.min(ASCENT_STEPS, MOST_GREEDY_RUNS * picks.work()) + 20 * picks.work();
    long searchSteps = Math.min(SEARCH_STEPS, MOST_GREEDY_RUNS * picks.work()) + picks.work();
    var incumbent = new Incumbent(instance, picks, run);
    picks.prune();
    incumbent.consider(picks.toArray(), picks.cost());
    // Greedy does worst where many small items each just beat one large one.
    greedy.widestLeftOut().ifPresent(picks::force);
    incumbent.consider(picks.toArray(), picks.cost());
    Optional<DemandAscent> ascent =
        instance.utility() instanceof Coverage coverage
            ? Optional.of(new DemandAscent(instance, coverage, incumbent))
            : Optional.empty();
    ascent.ifPresent(prices -> prices.climb(Budget.of(run, ascentSteps), run));
    int[] pool = ascent.map(DemandAscent::core).orElseGet(instance::freeItems);
    var random = new SplittableRandom(run.seed());
    new Rebuilding(instance, incumbent, pool, random).improve(Budget.of(run, searchSteps));
    if (run.isTimed() && !run.shouldStop()) {
      long seed = random.nextLong();
      run.inParallel(
          worker -> {
            while (worker == 0
                && ascent.filter(DemandAscent::hasWork).isPresent()
                && !run.shouldStop()) {
              ascent.orElseThrow().climb(Budget.of(run, ascentSteps), run);
            }
            var search =
                new Rebuilding(instance, incumbent, pool, new SplittableRandom(seed + worker));
            while (!run.shouldStop()) {
              search.improve(Budget.of(run, searchSteps));
            }
          });
    }
  }
}
