package greedy.solver.steiner.spanningtree;

import greedy.model.graph.Graph;
import greedy.model.matroid.IndependenceOracle;
import greedy.model.structure.UnionFind;

/** The graphic matroid: edges are independent while they close no cycle. */
public final class Forest implements IndependenceOracle {
  private final Graph graph;
  private final UnionFind components;

  /** A forest without edges. */
  public Forest(Graph graph) {
    this.graph = graph;
    this.components = new UnionFind(graph.vertexCount());
  }

  @Override
  public boolean tryAdd(int edge) {
    return components.union(graph.source(edge), graph.target(edge));
  }

  @Override
  public boolean isFull() {
    return components.groups() <= 1;
  }

  /** The index that stands for the component of a vertex. */
  public int componentOf(int vertex) {
    return components.find(vertex);
  }
}
