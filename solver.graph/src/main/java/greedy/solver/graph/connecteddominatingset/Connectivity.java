package greedy.solver.graph.connecteddominatingset;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.model.structure.UnionFind;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Only a connected graph has a connected dominating set. */
final class Connectivity {
  private Connectivity() {}

  /** Proves that there is no solution if that is so, and returns whether it is. */
  static boolean refute(Graph graph, Run<?> run) {
    var parts = new UnionFind(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount() && parts.groups() > 1; edge++) {
      parts.union(graph.source(edge), graph.target(edge));
    }
    OptionalInt apart =
        IntStream.range(0, graph.vertexCount()).filter(v -> !parts.connected(0, v)).findFirst();
    apart.ifPresent(
        other -> run.prove(Witness.of("separate-vertices").with("one", 0).with("other", other)));
    return apart.isPresent();
  }
}
