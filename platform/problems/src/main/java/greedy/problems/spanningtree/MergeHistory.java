package greedy.problems.spanningtree;

import java.util.Arrays;

/**
 * Groups that are merged at ascending times, and can tell who was together at any time. Merging by
 * size keeps every path within log n links, and paths are never shortened, so times rise along
 * them.
 */
final class MergeHistory {
  private static final long NEVER = Long.MAX_VALUE;

  /**
   * For each index, when it was linked and then its parent, side by side to share a cache line. A
   * root holds minus the size of its group in place of a parent.
   */
  private final long[] links;

  MergeHistory(int limit) {
    links = new long[Math.multiplyExact(2, limit)];
    Arrays.setAll(links, at -> at % 2 == 0 ? NEVER : -1);
  }

  /** Merges two groups, no earlier than the last merge, and returns whether they were apart. */
  boolean merge(int a, int b, long time) {
    int rootA = rootAt(a, time);
    int rootB = rootAt(b, time);
    if (rootA == rootB) {
      return false;
    }
    int larger = links[2 * rootA + 1] <= links[2 * rootB + 1] ? rootA : rootB;
    int smaller = larger == rootA ? rootB : rootA;
    links[2 * larger + 1] += links[2 * smaller + 1];
    links[2 * smaller + 1] = larger;
    links[2 * smaller] = time;
    return true;
  }

  /** Whether the merges up to and at this time had put two indices into one group. */
  boolean wereConnected(int a, int b, long time) {
    return rootAt(a, time) == rootAt(b, time);
  }

  private int rootAt(int index, long time) {
    while (links[2 * index] <= time) {
      index = (int) links[2 * index + 1];
    }
    return index;
  }
}
