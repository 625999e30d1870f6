package greedy.model.graph;

import greedy.model.Rows;
import greedy.model.structure.IntList;
import java.util.function.IntPredicate;

/**
 * Finds the vertices whose removal would split a connected part of a graph, by the depth-first
 * search of Hopcroft and Tarjan (1973) on a stack of its own. One object serves many searches
 * without allocating, and belongs to one thread.
 */
public final class CutVertices {
  private final Rows neighbors;

  /** The order in which the search reached each vertex, from 1; 0 if it did not. */
  private final int[] arrivals;

  /** The earliest arrival that one edge reaches from a vertex's subtree. */
  private final int[] lows;

  private final int[] cursors;
  private final boolean[] cut;
  private final IntList reached = new IntList();
  private final IntList path = new IntList();

  /** Prepares to search the graph with these neighbours. No vertex is a cut vertex yet. */
  public CutVertices(Rows neighbors) {
    this.neighbors = neighbors;
    arrivals = new int[neighbors.count()];
    lows = new int[neighbors.count()];
    cursors = new int[neighbors.count()];
    cut = new boolean[neighbors.count()];
  }

  /**
   * Searches the members that the root reaches through members, and forgets the last search. The
   * time is linear in the edges at those vertices.
   *
   * @return this object
   */
  public CutVertices search(int root, IntPredicate isMember) {
    while (!reached.isEmpty()) {
      arrivals[reached.last()] = 0;
      cut[reached.removeLast()] = false;
    }
    int branchesOfRoot = 0;
    enter(root);
    while (!path.isEmpty()) {
      int vertex = path.last();
      if (!descend(vertex, isMember)) {
        path.removeLast();
        if (!path.isEmpty()) {
          int parent = path.last();
          lows[parent] = Math.min(lows[parent], lows[vertex]);
          cut[parent] |= parent == root ? ++branchesOfRoot > 1 : lows[vertex] >= arrivals[parent];
        }
      }
    }
    return this;
  }

  /** Whether the vertices of the last search fall apart without this one. */
  public boolean contains(int vertex) {
    return cut[vertex];
  }

  /** Enters the next new neighbour of a vertex, and returns whether there was one. */
  private boolean descend(int vertex, IntPredicate isMember) {
    for (int at = cursors[vertex]; at < neighbors.end(vertex); at++) {
      int neighbor = neighbors.item(at);
      if (arrivals[neighbor] > 0) {
        lows[vertex] = Math.min(lows[vertex], arrivals[neighbor]);
      } else if (isMember.test(neighbor)) {
        cursors[vertex] = at + 1;
        enter(neighbor);
        return true;
      }
    }
    return false;
  }

  private void enter(int vertex) {
    reached.add(vertex);
    path.add(vertex);
    arrivals[vertex] = reached.size();
    lows[vertex] = reached.size();
    cursors[vertex] = neighbors.start(vertex);
  }
}
