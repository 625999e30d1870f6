package greedy.solver.graph.bmatching;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.graph.MatchingInstance;
import greedy.model.structure.Order;
import greedy.search.Budget;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/** The default solver. It offers the greedy matching first, and so keeps its guarantee. */
@Component
public final class AutoBMatching implements Solver<MatchingInstance, Selection> {
  private static final int DESCENT_SWEEPS = 3;
  private static final long FLOW_STEPS = 20_000_000;
  private static final long PATH_STEPS = 4_000_000;

  /** The flow scans each edge several times, so without a time limit it is not begun on more. */
  private static final long MOST_EDGES_FOR_FLOW = FLOW_STEPS / 50;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "b-matching";
  }

  @Override
  public String description() {
    return "Prices the vertices by a flow, rounds it, and repairs along alternating paths. Exact on a bipartite graph once the flow is complete; never worse than heaviest-first.";
  }

  @Override
  public String citation() {
    return "H. Kuhn, The Hungarian method for the assignment problem, 1955; M. Balinski, Integer programming: methods, uses, computation, 1965";
  }

  @Override
  public void solve(MatchingInstance instance, Run<Selection> run) {
    double[] prices = HeaviestFirst.submit(instance, run);
    if (run.shouldStop()) {
      return;
    }
    var descent = new PriceDescent(instance, prices);
    for (int sweep = 0; sweep < DESCENT_SWEEPS && !run.shouldStop(); sweep++) {
      descent.sweep();
    }
    AlternatingPaths paths = submit(instance, prices, new Matching(instance), run);
    if (run.shouldStop()
        || (!run.isTimed() && instance.graph().edgeCount() > MOST_EDGES_FOR_FLOW)) {
      return;
    }
    var flow = new DoubleCoverFlow(instance);
    if (flow.complete(run.isTimed() ? Budget.untilStopped(run) : Budget.of(run, FLOW_STEPS))) {
      paths = submit(instance, flow.prices(), HalfEdges.round(instance, flow::halvesOf), run);
    }
    if (run.isTimed()) {
      paths.explore(Budget.untilStopped(run), new SplittableRandom(run.seed()), run::offer);
    }
  }

  /** Proves the prices, and offers the matching after filling and repairing it under them. */
  private static AlternatingPaths submit(
      MatchingInstance instance, double[] prices, Matching matching, Run<Selection> run) {
    HeaviestFirst.prove(prices, run);
    Graph graph = instance.graph();
    for (int edge : byProfit(graph, prices)) {
      matching.offer(edge);
    }
    var paths = new AlternatingPaths(instance, matching, prices);
    paths.improve(Budget.of(run, PATH_STEPS));
    run.offer(matching.toSolution());
    return paths;
  }

  /** The edges by their weight beyond the prices of their ends, to the precision of a float. */
  private static int[] byProfit(Graph graph, double[] prices) {
    int[] keys = new int[graph.edgeCount()];
    for (int edge = 0; edge < keys.length; edge++) {
      double profit = graph.weight(edge) - prices[graph.source(edge)] - prices[graph.target(edge)];
      int magnitude = Float.floatToIntBits((float) Math.abs(profit)) >> 11;
      keys[edge] = profit < 0 ? -magnitude : magnitude;
    }
    return Order.descending(keys.length, edge -> keys[edge]);
  }
}
