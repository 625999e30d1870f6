package greedy.solver.graph.bmatching;

import greedy.model.Rows;
import greedy.model.graph.MatchingInstance;
import java.util.Arrays;

/** Lowers the bound of some prices, one vertex at a time. */
final class PriceDescent {
  private final MatchingInstance instance;
  private final double[] prices;
  private final float[] weights;
  private final double[] profits;

  /** Changes the prices in the array given. */
  PriceDescent(MatchingInstance instance, double[] prices) {
    this.instance = instance;
    this.prices = prices;
    Rows edges = instance.graph().incidentEdges();
    weights = new float[edges.totalSize()];
    for (int at = 0; at < weights.length; at++) {
      weights[at] = (float) instance.graph().weight(edges.item(at));
    }
    profits = new double[edges.largestSize()];
  }

  /** Prices each vertex midway between the last edge that it has room for and the next. */
  void sweep() {
    Rows neighbors = instance.graph().neighbors();
    for (int vertex = 0; vertex < prices.length; vertex++) {
      int capacity = instance.capacity(vertex);
      if (capacity > 0) {
        int count = 0;
        for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
          profits[count] = weights[at] - prices[neighbors.item(at)];
          count += profits[count] > 0 ? 1 : 0;
        }
        Arrays.sort(profits, 0, count);
        double last = count >= capacity ? profits[count - capacity] : 0;
        double next = count > capacity ? profits[count - capacity - 1] : 0;
        prices[vertex] = (last + next) / 2;
      }
    }
  }
}
