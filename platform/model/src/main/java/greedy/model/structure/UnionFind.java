package greedy.model.structure;

import java.util.Arrays;

/** Disjoint groups of indices, united by size with path halving. */
public final class UnionFind {
  /** The parent of an index, or minus the size of the group at a root. */
  private final int[] parents;

  private int groups;

  /** Each index below {@code limit} in a group of its own. */
  public UnionFind(int limit) {
    parents = new int[limit];
    reset();
  }

  /** Puts each index back into a group of its own. */
  public void reset() {
    Arrays.fill(parents, -1);
    groups = parents.length;
  }

  /** How many groups there are. */
  public int groups() {
    return groups;
  }

  /** The index that stands for the group of this one. */
  public int find(int index) {
    while (parents[index] >= 0) {
      int parent = parents[index];
      if (parents[parent] < 0) {
        return parent;
      }
      parents[index] = parents[parent];
      index = parents[parent];
    }
    return index;
  }

  /** Whether two indices are in one group. */
  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  /** Unites the groups of two indices, and returns whether they were apart. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    if (rootA == rootB) {
      return false;
    }
    int larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    int smaller = larger == rootA ? rootB : rootA;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    groups--;
    return true;
  }
}
