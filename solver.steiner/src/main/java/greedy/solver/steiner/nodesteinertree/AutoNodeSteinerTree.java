package greedy.solver.steiner.nodesteinertree;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.solver.steiner.network.Connectable;
import greedy.solver.steiner.network.Network;
import greedy.solver.steiner.network.Regions;
import greedy.solver.steiner.network.TreeSearch;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It improves on the better of two trees: the terminals linked in pairs, which
 * is quick and has no guarantee, and Klein and Ravi's, where there is time for it.
 */
@Component
public final class AutoNodeSteinerTree implements Solver<Graph, Selection> {
  private static final long MOST_SPIDER_WORK = 5_000_000;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "node-steiner-tree";
  }

  @Override
  public String description() {
    return "Dual ascent, reductions and local search on key paths and forks. Never worse than klein-ravi while t (n + m) is at most 5 million; beyond that it starts from shortest paths, and has a bound but no guarantee.";
  }

  @Override
  public String citation() {
    return "R. Wong, A dual ascent approach for Steiner tree problems on a directed graph, 1984; E. Uchoa and R. Werneck, Fast local search for Steiner trees in graphs, 2010";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (Connectable.refute(graph, run)) {
      return;
    }
    Network network = Network.ofVertexWeights(graph);
    int[] tree = Regions.connect(network, graph.terminals());
    run.offer(Selection.of(tree));
    var greedy = new SpiderGreedy(graph);
    if (greedy.workLeft() <= MOST_SPIDER_WORK) {
      while (!greedy.isComplete() && !run.shouldStop()) {
        greedy.buyCheapestSpider();
      }
    }
    if (greedy.isComplete()) {
      greedy.submit(run);
      tree = network.costOf(greedy.tree()) < network.costOf(tree) ? greedy.tree() : tree;
    }
    TreeSearch.improve(network, tree, run);
  }
}
