package greedy.problems.connecteddominatingset;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.model.structure.UnionFind;
import greedy.problems.Views;
import org.osgi.service.component.annotations.Component;

/** Proves that no connected set dominates the graph, by two vertices that no path joins. */
@Component
public final class SeparateVertices implements Certificate<Graph> {
  @Override
  public String id() {
    return "separate-vertices";
  }

  @Override
  public String problem() {
    return ConnectedDominatingSet.ID;
  }

  @Override
  public String description() {
    return "No path joins two of the vertices, so no connected set reaches both.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    int one = witness.index("one", graph.vertexCount());
    int other = witness.index("other", graph.vertexCount());
    var parts = new UnionFind(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      parts.union(graph.source(edge), graph.target(edge));
    }
    String pair = "'" + graph.vertices().get(one) + "' and '" + graph.vertices().get(other) + "'";
    if (parts.connected(one, other)) {
      throw new RejectedException("a path joins " + pair);
    }
    return new Infeasible(
        "no path joins %s; the graph has %s"
            .formatted(pair, Views.count(parts.groups(), "component", "components")));
  }
}
