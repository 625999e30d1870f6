package greedy.solver.setcover;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import greedy.search.Budget;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It starts from the greedy cover, and so keeps its guarantee. Lagrangian
 * prices then give the bound, guide further greedy runs, and pick the sets that local search works
 * on.
 */
@Component
public final class AutoSetCover implements Solver<SetSystem, Selection> {
  private static final long ASCENT_STEPS = 100_000_000;
  private static final long SEARCH_STEPS = 60_000_000;
  private static final int ASCENT_PASSES = 25;
  private static final double ASCENT_SHARE_OF_TIME = 0.25;
  private static final int SEARCH_PASSES = 5000;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "set-cover";
  }

  @Override
  public String description() {
    return "Greedy guided by Lagrangian prices, then local search. Never worse than chvatal, with a bound near that of the linear programme.";
  }

  @Override
  public String citation() {
    return "A. Caprara, M. Fischetti and P. Toth, A heuristic method for the set covering problem, 1999";
  }

  @Override
  public void solve(SetSystem system, Run<Selection> run) {
    if (Coverable.refute(system, run)) {
      return;
    }
    GreedyCover greedy = GreedyCover.of(system);
    greedy.submit(run);
    if (run.shouldStop()) {
      return;
    }
    Family whole = Family.of(system);
    var incumbent = new Incumbent(whole, greedy.sets(), run);
    var ascent = new PriceAscent(whole);
    climb(ascent, incumbent, Budget.of(run, ASCENT_STEPS + ASCENT_PASSES * whole.size()), run);
    var random = new SplittableRandom(run.seed());
    long searchSteps = Math.min(SEARCH_STEPS, SEARCH_PASSES * whole.size()) + 3 * whole.size();
    new Improver(whole, ascent.prices(), incumbent, random).search(Budget.of(run, searchSteps));
    if (run.isTimed()) {
      climb(ascent, incumbent, Budget.ofTimeLeft(run, ASCENT_SHARE_OF_TIME), run);
      List<SplittableRandom> randoms = Stream.generate(random::split).limit(run.threads()).toList();
      run.inParallel(
          worker ->
              new Improver(whole, ascent.prices(), incumbent, randoms.get(worker))
                  .searchUntilStopped(worker % 2 == 0, run));
    }
  }

  private static void climb(
      PriceAscent ascent, Incumbent incumbent, Budget budget, Run<Selection> run) {
    ascent.climb(incumbent.cost(), budget);
    run.prove(GreedyCover.witnessOf(ascent.prices()));
    if (!run.shouldStop()) {
      incumbent.consider(
          ascent.core().originsOf(PricedGreedy.cover(ascent.core(), ascent.prices())));
    }
  }
}
