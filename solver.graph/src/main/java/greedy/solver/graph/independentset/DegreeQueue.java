package greedy.solver.graph.independentset;

import greedy.model.Rows;
import greedy.model.structure.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that remain of a graph, by their degree among each other. A vertex is filed anew
 * whenever its degree falls, and its old entries are skipped, so all work together is linear.
 */
final class DegreeQueue {
  static final int NONE = -1;

  private static final int REMOVED = -1;

  private final Rows neighbors;
  private final int[] degrees;
  private final @Nullable IntList[] buckets;
  private int least;

  DegreeQueue(Rows neighbors) {
    this.neighbors = neighbors;
    degrees = new int[neighbors.count()];
    buckets = new IntList[neighbors.largestSize() + 1];
    for (int vertex = degrees.length - 1; vertex >= 0; vertex--) {
      file(vertex, neighbors.size(vertex));
    }
  }

  /** A vertex of least degree, which the caller must remove, or {@link #NONE}. */
  int next() {
    for (; least < buckets.length; least++) {
      IntList bucket = buckets[least];
      while (bucket != null && !bucket.isEmpty()) {
        int vertex = bucket.removeLast();
        if (degrees[vertex] == least) {
          return vertex;
        }
      }
    }
    return NONE;
  }

  /** Removes a vertex unless it is gone already. */
  void remove(int vertex) {
    if (degrees[vertex] == REMOVED) {
      return;
    }
    degrees[vertex] = REMOVED;
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      int neighbor = neighbors.item(at);
      if (degrees[neighbor] != REMOVED) {
        file(neighbor, degrees[neighbor] - 1);
      }
    }
  }

  private void file(int vertex, int degree) {
    IntList bucket = buckets[degree];
    if (bucket == null) {
      bucket = new IntList();
      buckets[degree] = bucket;
    }
    bucket.add(vertex);
    degrees[vertex] = degree;
    least = Math.min(least, degree);
  }
}
