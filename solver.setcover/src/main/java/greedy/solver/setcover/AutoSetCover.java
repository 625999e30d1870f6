package greedy.solver.setcover;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import greedy.search.Budget;
import greedy.search.CoverSearch;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It starts from the greedy cover, and so keeps its guarantee. Lagrangian
 * prices then give the bound, guide further greedy runs, and pick the sets that local search works
 * on.
 */
@Component
public final class AutoSetCover implements Solver<SetSystem, Selection> {
  private static final long ASCENT_STEPS = 150_000_000;
  private static final long SEARCH_STEPS = 100_000_000;
  private static final int SEARCH_CORE_PER_ELEMENT = 8;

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
    var ascent = new PriceAscent(whole, PriceAscent.evenPrices(whole));
    ascend(ascent, incumbent, Budget.of(run, ASCENT_STEPS + 40 * whole.size()), run);
    Family core = Core.of(whole, ascent.prices(), SEARCH_CORE_PER_ELEMENT, incumbent.sets());
    var search =
        new CoverSearch(
            core.members(),
            core.holders(),
            core.costs(),
            core.indicesOf(incumbent.sets()),
            incumbent.cost(),
            new SplittableRandom(run.seed()));
    if (search.improve(
        Budget.of(run, Math.min(SEARCH_STEPS, 5_000 * whole.size()) + 10 * whole.size()))) {
      incumbent.consider(core.originsOf(search.best()));
    }
  }

  private static void ascend(
      PriceAscent ascent, Incumbent incumbent, Budget budget, Run<Selection> run) {
    while (budget.remains()
        && !ascent.hasConverged()
        && ascent.bound() <= incumbent.cost() - 1 + 1e-6) {
      ascent.round(incumbent.cost(), budget);
      Family core = ascent.core();
      incumbent.consider(core.originsOf(PricedGreedy.cover(core, ascent.prices())));
      budget.spend(10 * core.size());
    }
    run.prove(GreedyCover.witnessOf(ascent.prices()));
  }
}
