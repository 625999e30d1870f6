package greedy.solver.graph.bmatching;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.graph.MatchingInstance;
import greedy.model.structure.Order;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/** The default solver. It offers the greedy matching first, and so keeps its guarantee. */
@Component
public final class AutoBMatching implements Solver<MatchingInstance, Selection> {
  private static final int DESCENT_SWEEPS = 3;
  private static final int FURTHER_SWEEPS = 10;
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
    // The greedy prices pay for most edges twice.
    Arrays.setAll(prices, vertex -> prices[vertex] / 2);
    byDescent(instance, prices, DESCENT_SWEEPS, run);
    if (run.isTimed()) {
      run.inParallel(worker -> searchUntilStopped(instance, prices, worker, run));
    } else if (instance.graph().edgeCount() <= MOST_EDGES_FOR_FLOW) {
      byFlow(instance, Budget.of(run, FLOW_STEPS), run);
    }
  }

  /** The first worker runs the flow. The others descend further, in case it takes too long. */
  private static void searchUntilStopped(
      MatchingInstance instance, double[] prices, int worker, Run<Selection> run) {
    Budget budget = Budget.untilStopped(run);
    Optional<AlternatingPaths> paths =
        worker == 0
            ? byFlow(instance, budget, run)
            : byDescent(instance, prices.clone(), FURTHER_SWEEPS * worker, run);
    paths.ifPresent(
        found -> found.explore(budget, new SplittableRandom(run.seed() + worker), run::offer));
  }

  private static Optional<AlternatingPaths> byDescent(
      MatchingInstance instance, double[] prices, int sweeps, Run<Selection> run) {
    if (run.shouldStop()) {
      return Optional.empty();
    }
    var descent = new PriceDescent(instance, prices);
    for (int sweep = 0; sweep < sweeps && !run.shouldStop(); sweep++) {
      descent.sweep();
    }
    return submit(instance, prices, new Matching(instance), run);
  }

  private static Optional<AlternatingPaths> byFlow(
      MatchingInstance instance, Budget budget, Run<Selection> run) {
    if (!budget.remains()) {
      return Optional.empty();
    }
    var flow = new DoubleCoverFlow(instance);
    return flow.complete(budget)
        ? submit(instance, flow.prices(), HalfEdges.round(instance, flow::halvesOf), run)
        : Optional.empty();
  }

  /** Proves the prices, and offers the matching after filling and repairing it under them. */
  private static Optional<AlternatingPaths> submit(
      MatchingInstance instance, double[] prices, Matching matching, Run<Selection> run) {
    HeaviestFirst.prove(prices, run);
    if (run.shouldStop()) {
      return Optional.empty();
    }
    for (int edge : byProfit(instance.graph(), prices)) {
      matching.offer(edge);
    }
    var paths = new AlternatingPaths(instance, matching, prices);
    paths.improve(Budget.of(run, PATH_STEPS));
    run.offer(matching.toSolution());
    return Optional.of(paths);
  }

  /** The edges by their weight beyond the prices of their ends, to about four digits. */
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
