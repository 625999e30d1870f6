package greedy.solver.steiner.network;

import greedy.model.structure.IndexHeap;
import greedy.model.structure.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A short search for paths to a forest through the vertices outside it, with ties broken at random.
 * The arcs that leave each vertex must ascend by the cost of their edges.
 */
final class Probe {
  private final Network network;
  private final Forest forest;
  private final Effort effort;
  private final SplittableRandom random;
  private final IndexHeap frontier;
  private final long[] distances;
  private final int[] lastArcs;
  private final IntList reached = new IntList();
  private long radius;
  private int barredEdge;

  Probe(Network network, Forest forest, Effort effort, SplittableRandom random) {
    this.network = network;
    this.forest = forest;
    this.effort = effort;
    this.random = random;
    frontier = new IndexHeap(network.vertexCount());
    distances = new long[network.vertexCount()];
    lastArcs = new int[network.vertexCount()];
    Arrays.fill(distances, Long.MAX_VALUE);
  }

  /** Starts a search for paths of at most this cost that do not use a certain edge. */
  void restart(long newRadius, int newBarredEdge) {
    radius = newRadius;
    barredEdge = newBarredEdge;
    frontier.clear();
    while (!reached.isEmpty()) {
      distances[reached.removeLast()] = Long.MAX_VALUE;
    }
  }

  /** Keeps paths from entering a vertex. Every source is closed before any is left. */
  void close(int vertex) {
    reached.add(vertex);
    distances[vertex] = 0;
    lastArcs[vertex] = Forest.NONE;
  }

  /** Follows the arcs out of a vertex that was closed or reached. */
  void leave(int vertex) {
    int arc = network.start(vertex);
    for (; arc < network.end(vertex); arc++) {
      long distance = distances[vertex] + network.edgeCost(arc);
      if (distance > radius) {
        break;
      }
      int head = network.head(arc);
      if (distance < distances[head] && network.edge(arc) != barredEdge) {
        reach(head, arc, forest.contains(head) ? distance : distance + network.vertexCost(head));
      }
    }
    effort.add(2L * (arc - network.start(vertex) + 1));
  }

  /** The next nearest vertex of the forest, or {@link Forest#NONE}. */
  int nextHit() {
    while (!frontier.isEmpty()) {
      int vertex = frontier.pop();
      effort.add(Effort.PER_HEAP_ENTRY);
      if (forest.contains(vertex)) {
        return vertex;
      }
      leave(vertex);
    }
    return Forest.NONE;
  }

  /** The cost of the path to a vertex, without the vertices that were in the forest. */
  long distance(int vertex) {
    return distances[vertex];
  }

  /** Where the path to a hit last leaves the forest as it is now, or else its source. */
  int departureTo(int hit) {
    int vertex = hit;
    do {
      vertex = network.tail(lastArcs[vertex]);
    } while (!forest.contains(vertex) && lastArcs[vertex] != Forest.NONE);
    return vertex;
  }

  /** Links the part of a hit's path that follows a vertex on it. */
  void link(int departure, int hit) {
    for (int vertex = hit; vertex != departure; vertex = network.tail(lastArcs[vertex])) {
      forest.link(lastArcs[vertex]);
    }
  }

  private void reach(int vertex, int arc, long distance) {
    if (distance <= radius && distance < distances[vertex]) {
      reached.add(vertex);
      distances[vertex] = distance;
      lastArcs[vertex] = arc;
      // Costs are whole, so a fraction only breaks ties: the forest first, and then by chance.
      double tie = (forest.contains(vertex) ? 0 : 0.5) + random.nextDouble() / 2;
      frontier.put(vertex, (double) distance + tie);
      effort.add(Effort.PER_HEAP_ENTRY);
    }
  }
}
