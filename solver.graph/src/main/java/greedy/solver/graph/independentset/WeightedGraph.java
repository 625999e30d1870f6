package greedy.solver.graph.independentset;

import greedy.model.Rows;
import greedy.model.graph.CoverGraph;
import greedy.model.structure.Order;
import java.util.Arrays;

/**
 * A simple graph in which a heavy independent set is sought. It is never changed. A set is a flag
 * for each vertex.
 */
final class WeightedGraph {
  private final Rows neighbors;
  private final long[] weights;

  /** Takes ascending rows of neighbours, and keeps the array of weights. */
  WeightedGraph(Rows neighbors, long[] weights) {
    this.neighbors = neighbors;
    this.weights = weights;
  }

  /** The open edges of an instance. Its forced vertices are isolated here. */
  static WeightedGraph of(CoverGraph instance) {
    return new WeightedGraph(instance.openNeighbors(), instance.weights().toUnits());
  }

  Rows neighbors() {
    return neighbors;
  }

  int vertexCount() {
    return weights.length;
  }

  /** The steps of one pass over the graph. */
  long size() {
    return (long) vertexCount() + neighbors.totalSize();
  }

  long weight(int vertex) {
    return weights[vertex];
  }

  long[] copyOfWeights() {
    return weights.clone();
  }

  boolean isUniform() {
    return Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
  }

  long weightOf(boolean[] set) {
    long total = 0;
    for (int vertex = 0; vertex < set.length; vertex++) {
      total += set[vertex] ? weights[vertex] : 0;
    }
    return total;
  }

  /** Adds a vertex to a set unless a neighbour is in it. */
  void addIfFree(int vertex, boolean[] set) {
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      if (set[neighbors.item(at)]) {
        return;
      }
    }
    set[vertex] = true;
  }

  /** The set that takes each of these vertices in turn, unless it has taken a neighbour. */
  boolean[] takeInOrder(int[] order) {
    boolean[] set = new boolean[vertexCount()];
    for (int vertex : order) {
      addIfFree(vertex, set);
    }
    return set;
  }

  int[] byAscendingDegree() {
    return Order.ascending(vertexCount(), neighbors::size);
  }
}
