package greedy.solver.graph.vertexcover;

import greedy.model.Rows;
import greedy.model.graph.CoverGraph;

/** The weight and the uncovered open edges that each vertex outside the cover has left. */
final class Residual {
  private final Rows neighbors;

  /** Each vertex's weight and then its degree, side by side to share a cache line. */
  private final double[] left;

  Residual(CoverGraph instance) {
    neighbors = instance.openNeighbors();
    left = new double[2 * instance.vertexCount()];
    for (int vertex = 0; vertex < instance.vertexCount(); vertex++) {
      left[2 * vertex] = (double) instance.weights().units(vertex);
      left[2 * vertex + 1] = neighbors.size(vertex);
    }
  }

  /** What a vertex weighs for each edge that it would cover; infinite if there is none. */
  double weightPerEdge(int vertex) {
    double weight = left[2 * vertex];
    double degree = left[2 * vertex + 1];
    return degree == 0 ? Double.POSITIVE_INFINITY : weight > 0 ? weight / degree : 0;
  }

  /** Covers the edges of a vertex, and takes a price for each off the weight of its other end. */
  void cover(int vertex, double price) {
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      int neighbor = neighbors.item(at);
      left[2 * neighbor] -= price;
      left[2 * neighbor + 1]--;
    }
  }
}
