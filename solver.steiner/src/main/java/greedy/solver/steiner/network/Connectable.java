package greedy.solver.steiner.network;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.structure.UnionFind;
import java.util.OptionalInt;

/** The one way in which a Steiner instance can be infeasible. */
public final class Connectable {
  private Connectable() {}

  /** Proves the instance infeasible if two terminals are apart, and returns whether it did. */
  public static boolean refute(Graph graph, Run<?> run) {
    var parts = new UnionFind(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      parts.union(graph.source(edge), graph.target(edge));
    }
    Selection terminals = graph.terminals();
    OptionalInt apart =
        terminals.stream().filter(other -> !parts.connected(terminals.get(0), other)).findFirst();
    apart.ifPresent(
        other ->
            run.prove(
                Witness.of("separated-terminals")
                    .with("first", terminals.get(0))
                    .with("second", other)));
    return apart.isPresent();
  }
}
