package example.cover;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;

/**
 * The pricing method of Bar-Yehuda and Even (1981): each edge that is still uncovered pays as much
 * as both of its ends can take, and a vertex whose weight is paid for joins the cover.
 *
 * <p>A cover's vertices are paid for by their edges, and an edge pays two vertices at most, so the
 * cover weighs at most twice the sum of the prices. No cover weighs less than that sum.
 */
@Component
public final class BarYehudaEven implements Solver<CoverGraph, Selection> {
  @Override
  public String id() {
    return "bar-yehuda-even";
  }

  @Override
  public String problem() {
    return "vertex-cover";
  }

  @Override
  public String description() {
    return "Prices each edge until one end is paid for. At most twice the optimum, in O(n + m).";
  }

  @Override
  public String citation() {
    return "R. Bar-Yehuda and S. Even, A linear-time approximation algorithm for the weighted vertex cover problem, 1981";
  }

  @Override
  public void solve(CoverGraph instance, Run<Selection> run) {
    OptionalInt hopeless = instance.uncoverableEdge();
    if (hopeless.isPresent()) {
      run.prove(Witness.of("uncoverable-edge").with("edge", new int[] {hopeless.getAsInt()}));
      return;
    }
    Graph graph = instance.graph();
    long[] unpaid = instance.weights().toUnits();
    double[] prices = new double[graph.edgeCount()];
    boolean[] chosen = new boolean[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.source(edge);
      int v = graph.target(edge);
      if (instance.isOpen(edge) && !chosen[u] && !chosen[v]) {
        long price = Math.min(unpaid[u], unpaid[v]);
        prices[edge] = (double) price;
        unpaid[u] -= price;
        unpaid[v] -= price;
        chosen[unpaid[u] == 0 ? u : v] = true;
      }
    }
    run.offer(Selection.where(chosen.length, v -> chosen[v] || instance.isForced(v)));
    run.prove(Witness.of("edge-prices").with("prices", prices));
    if (instance.weights().isExact()) {
      run.claim(new Guarantee(2, "at most twice the optimum"));
    }
  }
}
