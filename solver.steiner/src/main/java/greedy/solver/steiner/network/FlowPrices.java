package greedy.solver.steiner.network;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.graph.ShortestPaths;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Raises a bound towards the optimum of the directed cut relaxation, which a dual ascent can miss.
 * Each terminal puts its own prices on the arcs and pays for its cheapest path from the root; what
 * an arc collects beyond its cost is given back. Distances under those prices are potentials.
 */
final class FlowPrices {
  /** Beyond this a step takes too long for the thousands that are needed. */
  private static final long MOST_PRICES = 4_000_000;

  /** Paths are measured in whole numbers, in which the bound is about this large. */
  private static final double RESOLUTION = 0x1p36;

  private final Network network;
  private final int root;
  private final int[] terminals;
  private final double scale;
  private final long[] lengths;
  private final double[] loads;
  private final ShortestPaths paths;
  private final IntList settled = new IntList();

  /** A row of prices for each terminal. An arc stands for its reverse, as in the ascent. */
  private final Subgradient subgradient;

  /** Starts from the potentials of an ascent. */
  FlowPrices(Network network, Witness potentials, long treeCost) {
    this.network = network;
    root = potentials.index("root", network.vertexCount());
    terminals = network.terminals().stream().filter(other -> other != root).sorted().toArray();
    scale = RESOLUTION / (double) Math.max(1, treeCost);
    lengths = new long[network.arcCount()];
    loads = new double[network.arcCount()];
    paths = new ShortestPaths(network.graph(), arc -> lengths[arc]);
    subgradient = new Subgradient(this::evaluate, slopesOf(potentials));
  }

  static boolean isAffordable(Network network) {
    return (long) network.terminals().size() * network.arcCount() <= MOST_PRICES;
  }

  /** Takes steps while they help, and proves the bound each time it has come markedly closer. */
  void climb(LongSupplier treeCost, Budget budget, Run<?> run) {
    double proved = subgradient.value();
    while (budget.remains() && !subgradient.hasConverged()) {
      double target = (double) treeCost.getAsLong();
      subgradient.step(target);
      if (Math.ceil(subgradient.value()) - Math.ceil(proved) > (target - proved) / 10) {
        proved = subgradient.value();
        run.prove(witness());
      }
    }
    run.prove(witness());
  }

  private double evaluate(double[] prices, double[] slope) {
    Arrays.fill(loads, 0);
    for (int row = 0; row < prices.length; row += loads.length) {
      for (int arc = 0; arc < loads.length; arc++) {
        loads[arc] += prices[row + arc];
      }
    }
    double value = 0;
    for (int arc = 0; arc < loads.length; arc++) {
      double excess = loads[arc] - (double) network.cost(network.reverse(arc));
      value -= Math.max(0, excess);
      slope[arc] = excess > 0 ? -1 : 0;
    }
    for (int row = loads.length; row < prices.length; row += loads.length) {
      System.arraycopy(slope, 0, slope, row, loads.length);
    }
    for (int index = 0; index < terminals.length; index++) {
      searchToRoot(index, prices);
      value += (double) paths.distance(root) / scale;
      for (int vertex = root; vertex != terminals[index]; ) {
        int arc = network.arcInto(vertex, paths.lastEdge(vertex));
        slope[index * loads.length + arc]++;
        vertex = network.tail(arc);
      }
    }
    return value;
  }

  private void searchToRoot(int index, double[] prices) {
    for (int arc = 0; arc < lengths.length; arc++) {
      lengths[arc] = (long) (prices[index * lengths.length + arc] * scale);
    }
    settled.clear();
    paths.clear();
    paths.addSource(terminals[index]);
    while (paths.nextDistance() < paths.distance(root)) {
      settled.add(paths.settleNext());
    }
  }

  private Witness witness() {
    var hills = new Hills();
    for (int index = 0; index < terminals.length; index++) {
      searchToRoot(index, subgradient.multipliers());
      for (int vertex : settled.toArray()) {
        hills.add(vertex, (double) (paths.distance(root) - paths.distance(vertex)) / scale);
      }
      hills.endHill();
    }
    return hills.toWitness(root);
  }

  /** Prices each arc by how far it climbs on each terminal's hill. */
  private double[] slopesOf(Witness witness) {
    int[] vertices = witness.indices("vertices", network.vertexCount());
    double[] potentials = witness.numbers("potentials");
    double[] prices = new double[terminals.length * network.arcCount()];
    int start = 0;
    for (int size : witness.indices("sizes", vertices.length + 1)) {
      int row = Arrays.binarySearch(terminals, vertices[start]) * network.arcCount();
      double[] height = new double[network.vertexCount()];
      for (int end = start + size; start < end; start++) {
        height[vertices[start]] = potentials[start];
      }
      for (int arc = 0; arc < network.arcCount(); arc++) {
        prices[row + arc] = Math.max(0, height[network.tail(arc)] - height[network.head(arc)]);
      }
    }
    return prices;
  }
}
