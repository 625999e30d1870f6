package greedy.solver.steiner.network;

import greedy.model.structure.IndexSet;
import greedy.model.structure.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Edges of a network without a cycle, which can be linked, cut and rolled back. It holds the
 * terminals and the ends of its edges, and knows what they cost. Each of its trees has a root.
 */
final class Forest {
  static final int NONE = -1;

  private final Network network;
  private final Effort effort;
  private final IndexSet vertices;
  private final int[] degrees;
  private final int[] arcsToParent;
  private final int[] parents;

  /** The arcs that leave each vertex, as a doubly linked list. */
  private final int[] firstArcs;

  private final int[] nextArcs;
  private final int[] previousArcs;

  /** The arcs linked since the last commit, and the complements of those cut. */
  private final IntList journal = new IntList();

  private long cost;

  /** The forest of a tree, without the branches that lead to no terminal. */
  Forest(Network network, int[] tree, Effort effort) {
    this.network = network;
    this.effort = effort;
    vertices = new IndexSet(network.vertexCount());
    degrees = new int[network.vertexCount()];
    arcsToParent = nones(network.vertexCount());
    parents = nones(network.vertexCount());
    firstArcs = nones(network.vertexCount());
    nextArcs = new int[network.arcCount()];
    previousArcs = new int[network.arcCount()];
    network.terminals().stream().forEach(vertices::add);
    for (int edge : tree) {
      attach(network.arcOf(edge));
      attach(network.reverse(network.arcOf(edge)));
      cost += network.edgeCost(network.arcOf(edge));
    }
    hangFrom(network.terminals().get(0));
    Arrays.stream(vertices.toArray()).forEach(vertex -> prune(vertex, NONE));
    commit();
  }

  long cost() {
    return cost;
  }

  int size() {
    return vertices.size();
  }

  int randomVertex(SplittableRandom random) {
    return vertices.get(random.nextInt(vertices.size()));
  }

  boolean contains(int vertex) {
    return vertices.contains(vertex);
  }

  int degree(int vertex) {
    return degrees[vertex];
  }

  /** Whether a vertex is a terminal or a fork. The paths between such are the key paths. */
  boolean isKey(int vertex) {
    return degrees[vertex] > 2 || network.isTerminal(vertex);
  }

  /** An arc that leaves a vertex, or {@link #NONE}. */
  int firstArc(int vertex) {
    return firstArcs[vertex];
  }

  /** The next arc that leaves the same vertex, or {@link #NONE}. */
  int nextArc(int arc) {
    return nextArcs[arc];
  }

  /** The arc towards the root, or {@link #NONE}. */
  int arcToParent(int vertex) {
    return arcsToParent[vertex];
  }

  int rootOf(int start) {
    int vertex = start;
    int depth = 0;
    for (; parents[vertex] != NONE; depth++) {
      vertex = parents[vertex];
    }
    effort.add(depth / Effort.PARENTS_PER_STEP);
    return vertex;
  }

  int[] edges() {
    return Arrays.stream(vertices.toArray())
        .filter(vertex -> parents[vertex] != NONE)
        .map(vertex -> network.edge(arcsToParent[vertex]))
        .toArray();
  }

  /** Hangs the tree of an arc's tail from its head, which must be outside that tree. */
  void link(int arc) {
    int vertex = network.tail(arc);
    for (int up = arc; up != NONE; ) {
      int formerArc = arcsToParent[vertex];
      int formerParent = parents[vertex];
      setParent(vertex, up);
      up = formerArc == NONE ? NONE : network.reverse(formerArc);
      vertex = formerParent;
      effort.add(1);
    }
    attach(arc);
    attach(network.reverse(arc));
    cost += network.edgeCost(arc);
    journal.add(arc);
  }

  /** Removes the edge of an arc. */
  void cut(int arc) {
    int up = arcsToParent[network.tail(arc)] == arc ? arc : network.reverse(arc);
    setParent(network.tail(up), NONE);
    detach(arc);
    detach(network.reverse(arc));
    cost -= network.edgeCost(arc);
    journal.add(~up);
  }

  /** Cuts back a dead end to a terminal, a fork or the vertex to spare, and returns that vertex. */
  int prune(int start, int spared) {
    int vertex = start;
    while (degrees[vertex] == 1 && !network.isTerminal(vertex) && vertex != spared) {
      int arc = firstArcs[vertex];
      cut(arc);
      vertex = network.head(arc);
    }
    return vertex;
  }

  /** Keeps the changes so far. */
  void commit() {
    journal.clear();
  }

  /** Undoes the changes since the last commit. */
  void rollBack() {
    while (!journal.isEmpty()) {
      int change = journal.removeLast();
      if (change >= 0) {
        cut(change);
      } else {
        link(~change);
      }
      journal.removeLast();
    }
  }

  private void hangFrom(int root) {
    for (IntList waiting = IntList.of(root); !waiting.isEmpty(); ) {
      int vertex = waiting.removeLast();
      for (int arc = firstArc(vertex); arc != NONE; arc = nextArc(arc)) {
        if (arc != arcsToParent[vertex]) {
          setParent(network.head(arc), network.reverse(arc));
          waiting.add(network.head(arc));
        }
      }
    }
  }

  private void setParent(int vertex, int arc) {
    arcsToParent[vertex] = arc;
    parents[vertex] = arc == NONE ? NONE : network.head(arc);
  }

  private void attach(int arc) {
    int vertex = network.tail(arc);
    nextArcs[arc] = firstArcs[vertex];
    previousArcs[arc] = NONE;
    if (degrees[vertex]++ == 0) {
      vertices.add(vertex);
      cost += network.vertexCost(vertex);
    } else {
      previousArcs[firstArcs[vertex]] = arc;
    }
    firstArcs[vertex] = arc;
    effort.add(Effort.PER_CHANGE);
  }

  private void detach(int arc) {
    int vertex = network.tail(arc);
    if (previousArcs[arc] == NONE) {
      firstArcs[vertex] = nextArcs[arc];
    } else {
      nextArcs[previousArcs[arc]] = nextArcs[arc];
    }
    if (nextArcs[arc] != NONE) {
      previousArcs[nextArcs[arc]] = previousArcs[arc];
    }
    if (--degrees[vertex] == 0 && !network.isTerminal(vertex)) {
      vertices.remove(vertex);
      cost -= network.vertexCost(vertex);
    }
    effort.add(Effort.PER_CHANGE);
  }

  private static int[] nones(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }
}
