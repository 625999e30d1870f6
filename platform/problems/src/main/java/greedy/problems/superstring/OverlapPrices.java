package greedy.problems.superstring;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.strings.Strings;
import greedy.model.strings.Trie;
import greedy.problems.Outward;
import java.math.BigDecimal;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/**
 * The assignment bound on a superstring. Strings of which none is inside another occur in some
 * order, and only the overlaps of neighbours are saved. Give each string j a price v(j) ≥ 0, and
 * each string i the surplus u(i), the most that overlap(i, j) - v(j) is for another j, or 0. Then
 * no overlap passes u(i) + v(j). The last string has no successor and the first no predecessor, so
 * the length is at least {@code sum(length) - sum(u) - sum(v) + min(u) + min(v)}.
 */
@Component
public final class OverlapPrices implements Certificate<Strings> {
  @Override
  public String id() {
    return "overlap-prices";
  }

  @Override
  public String problem() {
    return Superstring.ID;
  }

  @Override
  public String description() {
    return "Some strings, none inside another, have prices for their starts and ends that pay for any overlap, so no order of them saves more than all prices.";
  }

  @Override
  public Proof check(Strings strings, Witness witness) {
    int[] chosen = witness.indices("strings", strings.count());
    double[] prices = witness.multipliers("prices", chosen.length);
    requireNoneInsideAnother(strings, chosen);
    double[] surpluses = surpluses(strings.trie(), chosen, prices);
    double length = (double) Arrays.stream(chosen).mapToLong(strings::length).sum();
    double saved = Outward.addUp(allButLeast(surpluses), allButLeast(prices));
    return new Bound(new BigDecimal(Math.ceil(Math.max(0, Outward.subtractDown(length, saved)))));
  }

  private static void requireNoneInsideAnother(Strings strings, int[] chosen) {
    Trie trie = strings.trie();
    boolean[] holdsOne = new boolean[trie.size()];
    for (int string : chosen) {
      if (holdsOne[trie.nodeOf(string)]) {
        throw holdsAnother(strings, string);
      }
      holdsOne[trie.nodeOf(string)] = true;
    }
    // What lies inside a node lies inside its parent or its suffix.
    for (int node = Trie.ROOT; node < trie.size(); node++) {
      holdsOne[node] |= holdsOne[trie.parent(node)] || holdsOne[trie.suffix(node)];
    }
    for (int string : chosen) {
      int node = trie.nodeOf(string);
      if (node != Trie.ROOT && (holdsOne[trie.parent(node)] || holdsOne[trie.suffix(node)])) {
        throw holdsAnother(strings, string);
      }
    }
  }

  private static RejectedException holdsAnother(Strings strings, int string) {
    return new RejectedException(
        "string '" + strings.names().get(string) + "' holds another string of the witness");
  }

  /** Every overlap of a string is one of its suffixes that is a node. */
  private static double[] surpluses(Trie trie, int[] chosen, double[] prices) {
    var cheapest = new CheapestStarts(trie, chosen, prices);
    double[] surpluses = new double[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      for (int node = trie.nodeOf(chosen[i]); node != Trie.ROOT; node = trie.suffix(node)) {
        int j = cheapest.otherThan(i, node);
        if (j != CheapestStarts.NONE) {
          surpluses[i] = Math.max(surpluses[i], Outward.subtractUp(trie.length(node), prices[j]));
        }
      }
    }
    return surpluses;
  }

  /** At least the sum of the values without the least of them. */
  private static double allButLeast(double[] values) {
    return Outward.subtractUp(
        Arrays.stream(values).reduce(0, Outward::addUp), Arrays.stream(values).min().orElse(0));
  }

  /** For each node, the two cheapest chosen strings that start with it, by position. */
  private static final class CheapestStarts {
    static final int NONE = -1;

    private final double[] prices;
    private final int[] first;
    private final int[] second;

    CheapestStarts(Trie trie, int[] chosen, double[] prices) {
      this.prices = prices;
      first = new int[trie.size()];
      Arrays.fill(first, NONE);
      second = first.clone();
      for (int j = 0; j < chosen.length; j++) {
        first[trie.nodeOf(chosen[j])] = j;
      }
      for (int node = trie.size() - 1; node > Trie.ROOT; node--) {
        enter(first[node], trie.parent(node));
        enter(second[node], trie.parent(node));
      }
    }

    int otherThan(int i, int node) {
      return first[node] == i ? second[node] : first[node];
    }

    private void enter(int j, int node) {
      if (isCheaper(j, first[node])) {
        second[node] = first[node];
        first[node] = j;
      } else if (isCheaper(j, second[node])) {
        second[node] = j;
      }
    }

    private boolean isCheaper(int j, int other) {
      return j != NONE && (other == NONE || prices[j] < prices[other]);
    }
  }
}
