package greedy.solver.steiner.network;

import greedy.model.graph.ShortestPaths;
import greedy.model.structure.IntList;

/** A tree that grows from a root by a shortest path to the terminal nearest to any of it. */
public final class GrowingTree {
  /** What scanning an arc costs, heap included, in the steps of a budget. */
  static final int STEPS_PER_ARC = 4;

  private final Network network;
  private final ShortestPaths paths;
  private final IntList edges = new IntList();
  private int missing;

  /** Starts from a terminal, with a search that has no sources. The terminals must be connected. */
  public GrowingTree(Network network, ShortestPaths paths, int root) {
    this.network = network;
    this.paths = paths;
    missing = network.terminals().size() - 1;
    paths.addSource(root);
  }

  /** Whether the tree holds every terminal. */
  public boolean isComplete() {
    return missing == 0;
  }

  /** Resumes the search until it attaches a terminal, and returns how many arcs it scanned. */
  public long attachNearest() {
    long scanned = 0;
    int vertex;
    do {
      vertex = paths.settleNext();
      scanned += network.degree(vertex);
    } while (!network.isTerminal(vertex) || holds(vertex));
    while (!holds(vertex)) {
      int edge = paths.lastEdge(vertex);
      edges.add(edge);
      paths.addSource(vertex);
      vertex = network.graph().opposite(edge, vertex);
    }
    missing--;
    return scanned;
  }

  /** The edges so far. */
  public int[] edges() {
    return edges.toArray();
  }

  /** Edges of weight zero put other vertices at distance zero too, so distance does not tell. */
  private boolean holds(int vertex) {
    return paths.lastEdge(vertex) < 0;
  }
}
