package greedy.solver.graph.maxcut;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.search.Budget;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/** The default solver. It starts from the greedy cut, and so keeps its guarantee. */
@Component
public final class AutoMaxCut implements Solver<Graph, Selection> {
  private static final long ANNEALING_STEPS = 40_000_000;
  private static final int MOST_QUICK_SWEEPS = 2000;
  private static final long PACKING_STEPS = 12_000_000;
  private static final long PACKING_STEPS_PER_ITEM = 5000;
  private static final double PACKING_TIME_SHARE = 0.4;

  /** Each annealing of a timed run is this much slower than the one before. */
  private static final int SLOWDOWN = 6;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "max-cut";
  }

  @Override
  public String description() {
    return "Simulated annealing from the greedy cut, with a packing of frustrated cycles as the bound. Never worse than conditional-expectation.";
  }

  @Override
  public String citation() {
    return "S. Kirkpatrick, C. Gelatt and M. Vecchi, Optimization by simulated annealing, 1983; F. Barahona and A. Mahjoub, On the cut polytope, 1986";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    boolean[] greedy = ConditionalExpectation.sides(graph);
    ConditionalExpectation.submit(graph, greedy, run);
    if (run.shouldStop()) {
      return;
    }
    long size = graph.vertexCount() + (long) graph.edgeCount();
    long quickSweeps = Math.min(MOST_QUICK_SWEEPS, 3 + ANNEALING_STEPS / size);
    var quick = new Annealing(new Cut(graph, greedy), new SplittableRandom(run.seed()));
    run.offer(quick.cool(quickSweeps, run, Double.POSITIVE_INFINITY));
    var packing = new CyclePacking(graph);
    packing.improve(Budget.of(run, Math.min(PACKING_STEPS, PACKING_STEPS_PER_ITEM * size)), run);
    if (run.isTimed()) {
      run.inParallel(
          worker -> {
            if (worker == 0) {
              packing.improve(Budget.ofTimeLeft(run, PACKING_TIME_SHARE), run);
            }
            annealEverSlower(
                new Annealing(
                    new Cut(graph, greedy), new SplittableRandom(run.seed() + 1 + worker)),
                quickSweeps,
                run);
          });
    }
  }

  private static void annealEverSlower(Annealing annealing, long firstSweeps, Run<Selection> run) {
    for (double sweeps = (double) firstSweeps; !run.shouldStop(); ) {
      sweeps *= SLOWDOWN;
      run.offer(annealing.cool((long) sweeps, run, run.secondsLeft()));
    }
  }
}
