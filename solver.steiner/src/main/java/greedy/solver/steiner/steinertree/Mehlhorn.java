package greedy.solver.steiner.steinertree;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.solver.steiner.network.Connectable;
import greedy.solver.steiner.network.Network;
import greedy.solver.steiner.network.Regions;
import org.osgi.service.component.annotations.Component;

/**
 * The algorithm of Kou, Markowsky and Berman (1981) in the form of Mehlhorn (1988): a minimum
 * spanning tree of the terminals under shortest-path distance, found by one search from all of
 * them.
 *
 * <p>At most 2(1 - 1/t) times the optimum for t terminals, in O(m log n) time.
 */
@Component
public final class Mehlhorn implements Solver<Graph, Selection> {
  @Override
  public String id() {
    return "mehlhorn";
  }

  @Override
  public String problem() {
    return "steiner-tree";
  }

  @Override
  public String description() {
    return "Links the terminals by a minimum spanning tree of their shortest paths. At most 2(1 - 1/t) times the optimum for t terminals. O(m log n).";
  }

  @Override
  public String citation() {
    return "K. Mehlhorn, A faster approximation algorithm for the Steiner problem in graphs, 1988";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (!Connectable.refute(graph, run)) {
      int[] tree = Regions.connect(Network.ofEdgeWeights(graph), graph.terminals());
      DistanceBound.submit(graph, tree, run);
    }
  }
}
