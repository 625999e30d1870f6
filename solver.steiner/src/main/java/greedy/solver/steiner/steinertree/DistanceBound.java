package greedy.solver.steiner.steinertree;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.graph.Graph;

/** The guarantee and the bound of any tree that costs no more than linking terminals in pairs. */
final class DistanceBound {
  private DistanceBound() {}

  /** Offers such a tree, with its guarantee and its bound. */
  static void submit(Graph graph, int[] tree, Run<Selection> run) {
    run.offer(Selection.of(tree));
    int terminals = graph.terminals().size();
    if (graph.weights().isExact()) {
      run.claim(
          terminals <= 2
              ? new Guarantee(1, "optimal for at most two terminals")
              : new Guarantee(
                  2 - 2.0 / terminals, "at most 2(1 - 1/" + terminals + ") times the optimum"));
    }
    run.prove(Witness.of("terminal-distances"));
  }
}
