package greedy.solver.graph.kcenter;

import greedy.model.Rows;
import greedy.model.graph.Graph;
import greedy.model.structure.IndexHeap;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Shortest paths from a growing set of sources. A new source visits only the vertices that it
 * brings nearer.
 */
final class Dijkstra {
  static final int STEPS_PER_VERTEX = 40;
  static final int STEPS_PER_ARC = 4;

  private final Graph graph;
  private final IndexHeap waiting;
  private final double[] distances;
  private final int[] labels;
  private long steps;

  /** Starts with every vertex at this distance, so that only shorter paths are found. */
  Dijkstra(Graph graph, double distance) {
    this.graph = graph;
    waiting = new IndexHeap(graph.vertexCount());
    labels = new int[graph.vertexCount()];
    distances = new double[graph.vertexCount()];
    Arrays.fill(distances, distance);
  }

  /** Adds a source, whose label the vertices nearest to it will bear after the next spread. */
  void addSource(int vertex, int label) {
    distances[vertex] = 0;
    labels[vertex] = label;
    waiting.put(vertex, 0);
  }

  /** Finds all the paths from the new sources that shorten a distance. */
  void spread() {
    spread(Double.POSITIVE_INFINITY, vertex -> {});
  }

  /** Finds those that are shorter than a limit, and visits their ends. */
  void spread(double limit, IntConsumer visitor) {
    Rows neighbors = graph.neighbors();
    Rows edges = graph.incidentEdges();
    while (!waiting.isEmpty()) {
      int vertex = waiting.pop();
      visitor.accept(vertex);
      steps += STEPS_PER_VERTEX + (long) STEPS_PER_ARC * neighbors.size(vertex);
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        int neighbor = neighbors.item(at);
        if (distances[neighbor] > distances[vertex]) {
          double distance = distances[vertex] + (double) graph.weight(edges.item(at));
          if (distance < distances[neighbor] && distance < limit) {
            distances[neighbor] = distance;
            labels[neighbor] = labels[vertex];
            waiting.put(neighbor, distance);
          }
        }
      }
    }
  }

  /** Reads the distances of some vertices, and sets them anew. */
  double[] exchange(int[] vertices, double distance) {
    double[] old = new double[vertices.length];
    for (int at = 0; at < vertices.length; at++) {
      old[at] = distances[vertices[at]];
      distances[vertices[at]] = distance;
    }
    return old;
  }

  double distance(int vertex) {
    return distances[vertex];
  }

  int label(int vertex) {
    return labels[vertex];
  }

  /** The steps of work since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
