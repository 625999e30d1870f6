package greedy.solver.graph.maxcut;

import greedy.api.Witness;
import greedy.model.structure.IntList;
import java.util.Arrays;

/** A list of cycles, each a list of edges with a price. */
final class Cycles {
  private final IntList edges = new IntList();
  private final IntList starts = IntList.of(0);
  private double[] prices = new double[16];

  int count() {
    return starts.size() - 1;
  }

  int start(int cycle) {
    return starts.get(cycle);
  }

  int end(int cycle) {
    return starts.get(cycle + 1);
  }

  int edge(int position) {
    return edges.get(position);
  }

  int totalLength() {
    return edges.size();
  }

  double price(int cycle) {
    return prices[cycle];
  }

  void setPrice(int cycle, double price) {
    prices[cycle] = price;
  }

  /** Adds a cycle at price 0, and returns its number. */
  int add(IntList cycle) {
    for (int at = 0; at < cycle.size(); at++) {
      edges.add(cycle.get(at));
    }
    if (count() == prices.length) {
      prices = Arrays.copyOf(prices, 2 * count());
    }
    prices[count()] = 0;
    starts.add(edges.size());
    return count() - 1;
  }

  /** Drops the cycles of price 0, and numbers the rest anew. */
  void dropFree() {
    int kept = 0;
    int length = 0;
    for (int cycle = 0, at = 0; cycle < count(); cycle++) {
      int end = end(cycle);
      if (prices[cycle] > 0) {
        while (at < end) {
          edges.set(length++, edges.get(at++));
        }
        prices[kept++] = prices[cycle];
        starts.set(kept, length);
      }
      at = end;
    }
    edges.truncate(length);
    starts.truncate(kept + 1);
  }

  Witness toWitness(double[] provenPrices) {
    int[] lengths = new int[count()];
    Arrays.setAll(lengths, cycle -> end(cycle) - start(cycle));
    return Witness.of("frustrated-cycles")
        .with("lengths", lengths)
        .with("edges", edges.toArray())
        .with("prices", provenPrices);
  }
}
