package greedy.solver.steiner.steinertree;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.solver.steiner.network.Connectable;
import greedy.solver.steiner.network.GrowingTree;
import greedy.solver.steiner.network.Network;
import org.osgi.service.component.annotations.Component;

/**
 * The algorithm of Takahashi and Matsuyama (1980): from one terminal, attach the terminal nearest
 * to the tree by a shortest path, until all are in it.
 *
 * <p>At most 2(1 - 1/t) times the optimum for t terminals. One search is resumed throughout, which
 * takes O(t m log n) time at worst and usually little more than O(m log n).
 */
@Component
public final class TakahashiMatsuyama implements Solver<Graph, Selection> {
  @Override
  public String id() {
    return "takahashi-matsuyama";
  }

  @Override
  public String problem() {
    return "steiner-tree";
  }

  @Override
  public String description() {
    return "Attaches the terminal nearest to the tree by a shortest path. At most 2(1 - 1/t) times the optimum for t terminals. O(t m log n) at worst.";
  }

  @Override
  public String citation() {
    return "H. Takahashi and A. Matsuyama, An approximate solution for the Steiner problem in graphs, 1980";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (!Connectable.refute(graph, run)) {
      DistanceBound.submit(graph, grow(Network.ofEdgeWeights(graph)), run);
    }
  }

  private static int[] grow(Network network) {
    if (network.terminals().size() == 0) {
      return new int[0];
    }
    var tree = new GrowingTree(network, network.newSearch(), network.terminals().get(0));
    while (!tree.isComplete()) {
      tree.attachNearest();
    }
    return tree.edges();
  }
}
