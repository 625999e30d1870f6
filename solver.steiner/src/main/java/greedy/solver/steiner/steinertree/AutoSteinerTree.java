package greedy.solver.steiner.steinertree;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.solver.steiner.network.Connectable;
import greedy.solver.steiner.network.Network;
import greedy.solver.steiner.network.Regions;
import greedy.solver.steiner.network.TreeSearch;
import org.osgi.service.component.annotations.Component;

/** The default solver. It improves on Mehlhorn's tree, and so keeps its guarantee. */
@Component
public final class AutoSteinerTree implements Solver<Graph, Selection> {
  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "steiner-tree";
  }

  @Override
  public String description() {
    return "Dual ascent, reductions and local search on key paths and forks. Never worse than mehlhorn, with a bound near that of the directed cut relaxation.";
  }

  @Override
  public String citation() {
    return "R. Wong, A dual ascent approach for Steiner tree problems on a directed graph, 1984; E. Uchoa and R. Werneck, Fast local search for Steiner trees in graphs, 2010";
  }

  @Override
  public void solve(Graph graph, Run<Selection> run) {
    if (!Connectable.refute(graph, run)) {
      Network network = Network.ofEdgeWeights(graph);
      int[] tree = Regions.connect(network, graph.terminals());
      DistanceBound.submit(graph, tree, run);
      TreeSearch.improve(network, tree, run);
    }
  }
}
