package greedy.problems.degreeboundedtree;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.graph.DegreeBoundedInstance;
import greedy.model.graph.Graph;
import greedy.model.structure.UnionFind;
import org.osgi.service.component.annotations.Component;

/** Proves that there is no spanning tree, by two vertices that no path connects. */
@Component
public final class VerticesApart implements Certificate<DegreeBoundedInstance> {
  @Override
  public String id() {
    return "vertices-apart";
  }

  @Override
  public String problem() {
    return DegreeBoundedTree.ID;
  }

  @Override
  public String description() {
    return "No path connects two of the vertices, so no tree holds both.";
  }

  @Override
  public Proof check(DegreeBoundedInstance instance, Witness witness) {
    Graph graph = instance.graph();
    int first = witness.index("first", graph.vertexCount());
    int second = witness.index("second", graph.vertexCount());
    var components = new UnionFind(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      components.union(graph.source(edge), graph.target(edge));
    }
    String pair =
        "'%s' and '%s'".formatted(graph.vertices().get(first), graph.vertices().get(second));
    if (components.connected(first, second)) {
      throw new RejectedException("a path connects " + pair);
    }
    return new Infeasible("no path connects " + pair);
  }
}
