package greedy.model.matroid;

import greedy.model.Weights;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An order of elements by weight. It follows the numbers as the user gave them, even where their
 * units are rounded. Immutable.
 */
public final class Preference {
  private final Weights weights;
  private final int sign;

  /** Null when the units are exact, and so can serve as keys. */
  private final int @Nullable [] ranks;

  private Preference(Weights weights, int sign) {
    this.weights = weights;
    this.sign = sign;
    this.ranks = weights.isExact() ? null : ranksOf(weights);
  }

  /** Lighter is better. */
  public static Preference lightest(Weights weights) {
    return new Preference(weights, 1);
  }

  /** Heavier is better. */
  public static Preference heaviest(Weights weights) {
    return new Preference(weights, -1);
  }

  /** A number that is less for a better element, and equal for one as good. */
  public long key(int element) {
    return sign * (ranks == null ? weights.units(element) : ranks[element]);
  }

  /** All elements, best first, and equal ones by index. */
  public int[] bestFirst() {
    return Order.ascending(weights.size(), this::key);
  }

  /** For each weight, how many are less. Rounding keeps the order, so only ties need a look. */
  private static int[] ranksOf(Weights weights) {
    int[] order = Order.ascending(weights.size(), weights::units);
    int[] ranks = new int[order.length];
    int start = 0;
    while (start < order.length) {
      int end = start + 1;
      while (end < order.length && weights.units(order[end]) == weights.units(order[start])) {
        end++;
      }
      Integer[] tied = Arrays.stream(order, start, end).boxed().toArray(Integer[]::new);
      Comparator<Integer> byValue = Comparator.comparing(weights::value);
      Arrays.sort(tied, byValue);
      for (int at = 0; at < tied.length; at++) {
        boolean repeats = at > 0 && byValue.compare(tied[at - 1], tied[at]) == 0;
        ranks[tied[at]] = repeats ? ranks[tied[at - 1]] : start + at;
      }
      start = end;
    }
    return ranks;
  }
}
