package greedy.solver.steiner.network;

import greedy.model.structure.IndexSet;
import greedy.model.structure.IntList;

/**
 * The move that brings a new fork into a tree. The vertex is linked to the tree by a shortest path;
 * each of its next few paths closes a cycle, and replaces that cycle's dearest key path if it costs
 * no more. With paths of one edge this is vertex insertion.
 */
final class Graft {
  private static final int MOST_HITS = 8;

  private final Network network;
  private final Forest forest;
  private final Probe probe;
  private final Effort effort;
  private final IntList hits = new IntList();

  /** The arcs of the tree path in hand, in order. */
  private final IntList path = new IntList();

  private final IntList descent = new IntList();
  private final IndexSet climbed;

  Graft(Network network, Forest forest, Probe probe, Effort effort) {
    this.network = network;
    this.forest = forest;
    this.probe = probe;
    this.effort = effort;
    climbed = new IndexSet(network.vertexCount());
  }

  /** Grafts a vertex outside the tree by paths of at most this cost. The forest stays one tree. */
  void attempt(int vertex, long radius) {
    findHits(vertex, radius);
    if (hits.size() < 2) {
      return;
    }
    probe.link(vertex, hits.get(0));
    for (int at = 1; at < hits.size(); at++) {
      if (forest.contains(hits.get(at))) {
        exchange(vertex, hits.get(at));
      }
    }
    forest.prune(vertex, Forest.NONE);
  }

  private void findHits(int vertex, long radius) {
    hits.clear();
    probe.restart(radius, Forest.NONE);
    probe.close(vertex);
    probe.leave(vertex);
    while (hits.size() < MOST_HITS) {
      int hit = probe.nextHit();
      if (hit == Forest.NONE) {
        return;
      }
      hits.add(hit);
    }
  }

  private void exchange(int fork, int hit) {
    int departure = probe.departureTo(hit);
    tracePath(departure, hit);
    int arc = dearestKeyPath(fork, probe.distance(hit) - probe.distance(departure));
    if (arc != Forest.NONE) {
      forest.cut(arc);
      probe.link(departure, hit);
      forest.prune(network.tail(arc), fork);
      forest.prune(network.head(arc), fork);
    }
  }

  /** An arc of the path's dearest key path, or {@link Forest#NONE} if that costs less than this. */
  private int dearestKeyPath(int fork, long leastCost) {
    int dearest = Forest.NONE;
    long most = leastCost;
    long cost = 0;
    for (int at = 0; at < path.size(); at++) {
      int arc = path.get(at);
      int head = network.head(arc);
      if (forest.isKey(head) || head == fork || at == path.size() - 1) {
        if (cost + network.edgeCost(arc) >= most) {
          most = cost + network.edgeCost(arc);
          dearest = arc;
        }
        cost = 0;
      } else {
        cost += network.cost(arc);
      }
    }
    return dearest;
  }

  /** Climbs from both ends in turn, so the work follows the path's length and not its depth. */
  private void tracePath(int from, int to) {
    climbed.clear();
    climbed.add(from);
    climbed.add(to);
    int meeting = Forest.NONE;
    for (int climber = from, other = to; meeting == Forest.NONE; ) {
      int arc = forest.arcToParent(climber);
      int reached = arc == Forest.NONE ? climber : network.head(arc);
      meeting = arc != Forest.NONE && climbed.contains(reached) ? reached : Forest.NONE;
      climbed.add(reached);
      climber = other;
      other = reached;
    }
    effort.add((long) Effort.PER_CHANGE * climbed.size());
    climb(from, meeting, path);
    climb(to, meeting, descent);
    while (!descent.isEmpty()) {
      path.add(network.reverse(descent.removeLast()));
    }
  }

  private void climb(int from, int ancestor, IntList arcs) {
    arcs.clear();
    for (int vertex = from; vertex != ancestor; vertex = network.head(arcs.last())) {
      arcs.add(forest.arcToParent(vertex));
    }
  }
}
