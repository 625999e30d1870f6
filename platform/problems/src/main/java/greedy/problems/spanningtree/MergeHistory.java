package greedy.problems.spanningtree;

import java.util.Arrays;

/**
 * Groups that are merged at ascending times, and can tell who was together at any time. Merging by
 * size keeps every path within log n links, and paths are never shortened, so times rise along
 * them.
 */
final class MergeHistory {
  private static final long NEVER = Long.MAX_VALUE;

  /** The parent of an index, or minus the size of the group at a root. */
  private final int[] parents;

  private final long[] linkedAt;

  MergeHistory(int limit) {
    parents = new int[limit];
    linkedAt = new long[limit];
    Arrays.fill(parents, -1);
    Arrays.fill(linkedAt, NEVER);
  }

  /** Merges two groups, no earlier than the last merge, and returns whether they were apart. */
  boolean merge(int a, int b, long time) {
    int rootA = rootAt(a, time);
    int rootB = rootAt(b, time);
    if (rootA == rootB) {
      return false;
    }
    int larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    int smaller = larger == rootA ? rootB : rootA;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    linkedAt[smaller] = time;
    return true;
  }

  /** Whether the merges up to and at this time had put two indices into one group. */
  boolean wereConnected(int a, int b, long time) {
    return rootAt(a, time) == rootAt(b, time);
  }

  private int rootAt(int index, long time) {
    while (linkedAt[index] <= time) {
      index = parents[index];
    }
    return index;
  }
}
