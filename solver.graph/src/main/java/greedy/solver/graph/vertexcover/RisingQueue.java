package greedy.solver.graph.vertexcover;

import greedy.model.structure.IndexHeap;
import greedy.model.structure.IntList;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Indices by keys that never fall. The least key is first, then the least index.
 *
 * <p>An index waits in a bucket for the key it had when it was last looked at, and moves on when
 * that bucket's turn comes. Only the indices that are still in place then enter a heap, which stays
 * small enough for the processor's cache. A change of key costs nothing at all.
 */
final class RisingQueue {
  static final int NONE = -1;

  /** A bucket holds the keys with the same exponent and the same first bits after it. */
  private static final int BITS_IGNORED = 46;

  private static final double LEAST_KEY_TOLD_APART = 0x1p-32;
  private static final double MOST_KEY = 0x1p53;

  private final IntToDoubleFunction keys;
  private final @Nullable IntList[] buckets = new IntList[bucketOf(MOST_KEY) + 1];
  private final IndexHeap front;
  private int opened = -1;

  /** Holds the indices below {@code count}. One whose key is or becomes infinite is dropped. */
  RisingQueue(int count, IntToDoubleFunction keys) {
    this.keys = keys;
    front = new IndexHeap(count);
    for (int index = 0; index < count; index++) {
      file(index, keys.applyAsDouble(index));
    }
  }

  /** Removes and returns the first index, or {@link #NONE}. */
  int pop() {
    while (!front.isEmpty() || openNextBucket()) {
      double filedKey = front.leastKey();
      int index = front.pop();
      double key = keys.applyAsDouble(index);
      if (key <= filedKey) {
        return index;
      }
      file(index, key);
    }
    return NONE;
  }

  private boolean openNextBucket() {
    while (front.isEmpty() && opened + 1 < buckets.length) {
      IntList bucket = buckets[++opened];
      buckets[opened] = null;
      if (bucket != null) {
        fileAll(bucket);
      }
    }
    return !front.isEmpty();
  }

  /** Reads all keys before it acts on any, so that their cache misses overlap. */
  private void fileAll(IntList indices) {
    double[] current = new double[indices.size()];
    for (int position = 0; position < current.length; position++) {
      current[position] = keys.applyAsDouble(indices.get(position));
    }
    for (int position = 0; position < current.length; position++) {
      file(indices.get(position), current[position]);
    }
  }

  private void file(int index, double key) {
    if (key == Double.POSITIVE_INFINITY) {
      return;
    }
    int number = bucketOf(key);
    if (number <= opened) {
      front.put(index, key);
      return;
    }
    IntList bucket = buckets[number];
    if (bucket == null) {
      bucket = new IntList();
      buckets[number] = bucket;
    }
    bucket.add(index);
  }

  private static int bucketOf(double key) {
    long bits = Double.doubleToRawLongBits(Math.max(key, LEAST_KEY_TOLD_APART));
    return (int) ((bits - Double.doubleToRawLongBits(LEAST_KEY_TOLD_APART)) >>> BITS_IGNORED);
  }
}
