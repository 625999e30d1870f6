package greedy.solver.graph.connecteddominatingset;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Rows;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import org.osgi.service.component.annotations.Component;

/**
 * The second algorithm of Guha and Khuller (1998): blacken the vertex that merges most {@link
 * Pieces}, for as long as one merges any, and then join the black components by pairs of vertices.
 *
 * <p>At most ln Δ + 3 times the optimum for a largest degree Δ.
 */
@Component
public final class GuhaKhuller implements Solver<Graph, Selection> {
  @Override
  public String id() {
    return "guha-khuller";
  }

  @Override
  public String problem() {
    return "connected-dominating-set";
  }

  @Override
  public String description() {
    return "Takes the vertex that merges most pieces, then joins what is left by pairs of vertices. At most ln d + 3 times the optimum, for a largest degree d. Close to O(n + m) in practice.";
  }

  @Override
  public String citation() {
    return "S. Guha and S. Khuller, Approximation algorithms for connected dominating sets, 1998";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (!Connectivity.refute(graph, run)) {
      var prices = new PiecePrices();
      submit(graph, setOf(graph, prices), run);
      run.prove(prices.witness(graph.neighbors()));
    }
  }

  /** Runs both phases on a connected graph, and tells the prices of each step of the first. */
  static boolean[] setOf(Graph graph, PiecePrices prices) {
    Rows neighbors = graph.neighbors();
    boolean[] chosen = new boolean[graph.vertexCount()];
    if (chosen.length == 1) {
      return new boolean[] {true};
    }
    var pieces = new Pieces(neighbors);
    var queue = new GainQueue(neighbors, pieces);
    for (int vertex = queue.pop(); vertex != GainQueue.NONE; vertex = queue.pop()) {
      prices.observe(pieces.count(), pieces.gain(vertex));
      prices.blacken(vertex);
      pieces.blacken(vertex);
      chosen[vertex] = true;
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        queue.reconsider(neighbors.item(at));
      }
    }
    prices.observe(pieces.count(), 0);
    for (int edge = 0; pieces.count() > 1 && edge < graph.edgeCount(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      if (pieces.components().union(pieces.blackVertexAt(source), pieces.blackVertexAt(target))) {
        chosen[source] = true;
        chosen[target] = true;
      }
    }
    return chosen;
  }

  /** Offers this algorithm's set, and claims its guarantee. */
  static void submit(Graph graph, boolean[] chosen, Run<Selection> run) {
    run.offer(Selection.where(chosen.length, vertex -> chosen[vertex]));
    int degree = Math.max(1, graph.neighbors().largestSize());
    run.claim(
        new Guarantee(Math.log(degree) + 3, "at most ln " + degree + " + 3 times the optimum"));
  }
}
