package greedy.formats.text;

import greedy.model.Names;

/** Numbers names by first appearance. A name that is a number becomes text only once. */
public final class Labels {
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int MOST_SLOTS = 1 << 28;

  private final Names.Builder names = new Names.Builder();

  /** A cache of pairs: a number plus 1, then its index. Dense ids never collide in it. */
  private long[] cache = new long[2 * FIRST_SLOTS];

  /** How many distinct names there are. */
  public int size() {
    return names.size();
  }

  /** The index of a name, which is {@link #size} if it is new. */
  public int add(String name) {
    return names.add(name);
  }

  /** The index of the name that spells this number, which is not negative. */
  public int add(long number) {
    int slot = slotOf(number, cache);
    if (cache[slot] == number + 1) {
      return (int) cache[slot + 1];
    }
    int index = names.add(Long.toString(number));
    cache[slot] = number + 1;
    cache[slot + 1] = index;
    if (4L * names.size() > cache.length && cache.length < MOST_SLOTS) {
      grow();
    }
    return index;
  }

  /** Hands over the names. */
  public Names toNames() {
    return names.build();
  }

  private void grow() {
    long[] larger = new long[2 * cache.length];
    for (int slot = 0; slot < cache.length; slot += 2) {
      if (cache[slot] != 0) {
        System.arraycopy(cache, slot, larger, slotOf(cache[slot] - 1, larger), 2);
      }
    }
    cache = larger;
  }

  private static int slotOf(long number, long[] pairs) {
    return (int) (2 * number) & (pairs.length - 1);
  }
}
