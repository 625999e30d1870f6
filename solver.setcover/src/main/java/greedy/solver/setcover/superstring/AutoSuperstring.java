package greedy.solver.setcover.superstring;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.strings.Strings;
import greedy.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It starts from the greedy merge, and so keeps its guarantee. The best
 * assignment of successors gives the bound, and local search improves the order.
 */
@Component
public final class AutoSuperstring implements Solver<Strings, String> {
  private static final long SEARCH_STEPS = 30_000_000;
  private static final long ASCENT_STEPS = 30_000_000;

  /** Small instances get fewer steps than the above: this many passes. */
  private static final long MOST_PASSES = 2_000;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "superstring";
  }

  @Override
  public String description() {
    return "Greedy merging, then local search on the order of the strings. Never worse than greedy-merge, with a bound from the best assignment of successors.";
  }

  @Override
  public String citation() {
    return "A. Blum, T. Jiang, M. Li, J. Tromp and M. Yannakakis, Linear approximation of shortest superstrings, 1994";
  }

  @Override
  public void solve(Strings strings, Run<String> run) {
    Overlaps overlaps = Overlaps.of(strings);
    int[] order = Links.chain(overlaps);
    run.offer(overlaps.spell(order));
    run.claim(GreedyMerge.GUARANTEE);
    var assignment = new Assignment(overlaps);
    double[] prices = assignment.prices();
    run.prove(Assignment.witnessOf(overlaps, prices));
    if (run.shouldStop() || order.length < 2) {
      return;
    }
    var random = new SplittableRandom(run.seed());
    var search = new OrderSearch(overlaps, order, random);
    search(search, overlaps, run);
    var ascents = new ArrayList<>(List.of(new PriceAscent(overlaps, prices)));
    int[] aperiodic = assignment.withoutShortCycles();
    if (aperiodic.length < order.length && !run.shouldStop()) {
      var fewer = new Overlaps(strings, aperiodic);
      ascents.add(new PriceAscent(fewer, new Assignment(fewer).prices()));
    }
    long length = search.length();
    Budget budget = Budget.of(run, steps(overlaps, ASCENT_STEPS));
    ascents.forEach(ascent -> ascent.climb(length, budget, run));
    if (run.isTimed()) {
      int[] start = search.order();
      long seed = random.nextLong();
      run.inParallel(
          worker -> {
            var own = new OrderSearch(overlaps, start, new SplittableRandom(seed + worker));
            improve(own, worker == 0 ? ascents : List.of(), overlaps, run);
          });
    }
  }

  /** Takes turns at the order and the bounds until the run should stop. */
  private static void improve(
      OrderSearch search, List<PriceAscent> ascents, Overlaps overlaps, Run<String> run) {
    while (!run.shouldStop()) {
      for (PriceAscent ascent : ascents) {
        ascent.climb(search.length(), Budget.of(run, steps(overlaps, ASCENT_STEPS)), run);
      }
      search(search, overlaps, run);
    }
  }

  private static void search(OrderSearch search, Overlaps overlaps, Run<String> run) {
    if (search.improve(Budget.of(run, steps(overlaps, SEARCH_STEPS)))) {
      run.offer(overlaps.spell(search.order()));
    }
  }

  private static long steps(Overlaps overlaps, long usual) {
    return Math.min(usual, MOST_PASSES * overlaps.size()) + 10 * overlaps.size();
  }
}
