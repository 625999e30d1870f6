package greedy.solver.setcover;

import greedy.model.Rows;
import greedy.model.structure.IndexHeap;
import greedy.model.structure.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The greedy algorithm on reduced costs: a set is judged by what it costs beyond the prices of its
 * new elements (Caprara, Fischetti and Toth 1999).
 */
final class PricedGreedy {
  private final Family family;
  private final double[] prices;
  private final double[] reduced;
  private final int[] gains;
  private final boolean[] covered;
  private int uncovered;

  private PricedGreedy(Family family, double[] prices) {
    this.family = family;
    this.prices = prices;
    reduced = new double[family.setCount()];
    Arrays.setAll(reduced, set -> family.reducedCost(set, prices));
    gains = IntStream.range(0, family.setCount()).map(family.members()::size).toArray();
    covered = new boolean[family.elementCount()];
    uncovered = covered.length;
  }

  /** A cover, in the order its sets were taken. */
  static int[] cover(Family family, double[] prices) {
    return new PricedGreedy(family, prices).run();
  }

  private int[] run() {
    var heap = new IndexHeap(family.setCount());
    IntStream.range(0, family.setCount())
        .filter(set -> gains[set] > 0)
        .forEach(set -> heap.put(set, score(set)));
    var chosen = new IntList();
    // Scores only rise, so a set whose score is unchanged is the best when it reaches the top.
    while (uncovered > 0) {
      int set = heap.peek();
      if (gains[set] == 0) {
        heap.pop();
      } else if (score(set) > heap.leastKey()) {
        heap.put(set, score(set));
      } else {
        chosen.add(set);
        take(set);
      }
    }
    return chosen.toArray();
  }

  private double score(int set) {
    return reduced[set] > 0 ? reduced[set] / gains[set] : reduced[set] * gains[set];
  }

  private void take(int set) {
    Rows members = family.members();
    Rows holders = family.holders();
    for (int at = members.start(set); at < members.end(set); at++) {
      int element = members.item(at);
      if (!covered[element]) {
        covered[element] = true;
        uncovered--;
        for (int holder = holders.start(element); holder < holders.end(element); holder++) {
          gains[holders.item(holder)]--;
          reduced[holders.item(holder)] += prices[element];
        }
      }
    }
  }
}
