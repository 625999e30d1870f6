package greedy.solver.graph.independentset;

import greedy.model.Rows;
import greedy.model.structure.IntList;

/**
 * Prices cliques in one greedy pass, from the vertices of least degree up. With equal weights it
 * splits the graph into cliques. It takes O(m log n) time, because each clique uses up the weight
 * of all its members but one.
 */
final class CliquePacking {
  private CliquePacking() {}

  static PricedCliques of(WeightedGraph graph) {
    long[] unpaid = graph.copyOfWeights();
    Rows neighbors = graph.neighbors();
    var grower =
        new CliqueGrower(
            neighbors, vertex -> unpaid[vertex] > 0, vertex -> -neighbors.size(vertex));
    var cliques = new PricedCliques.Builder();
    for (int seed : graph.byAscendingDegree()) {
      while (unpaid[seed] > 0) {
        IntList clique = grower.grow(seed);
        if (clique.size() == 1) {
          break;
        }
        long price = secondLargest(clique, unpaid);
        for (int position = 0; position < clique.size(); position++) {
          unpaid[clique.get(position)] -= price;
        }
        cliques.add(clique, (double) price);
      }
    }
    return cliques.build();
  }

  /** A higher price helps for as long as it pays for two members at once. */
  private static long secondLargest(IntList clique, long[] unpaid) {
    long largest = 0;
    long second = 0;
    for (int position = 0; position < clique.size(); position++) {
      long weight = unpaid[clique.get(position)];
      second = Math.max(second, Math.min(largest, weight));
      largest = Math.max(largest, weight);
    }
    return second;
  }
}
