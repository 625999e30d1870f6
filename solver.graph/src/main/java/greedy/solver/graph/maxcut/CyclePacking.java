package greedy.solver.graph.maxcut;

import greedy.api.Run;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Packs frustrated cycles into the weights of the edges, by the method of multipliers. An
 * overloaded edge charges a toll. A cycle whose tolls add up to less than 1 is worth a higher
 * price, so shortest paths under the tolls find the cycles that are missing.
 */
final class CyclePacking {
  /** How much a toll rises when an edge's load grows by its weight. */
  private static final double STIFFNESS = 0.4;

  private static final int SWEEPS_PER_ROUND = 4;
  private static final int ROUNDS_PER_PROOF = 20;
  private static final int FIRST_REACH = 200;
  private static final int LONGEST_REACH = 4000;

  private final Graph graph;
  private final Cycles cycles = new Cycles();
  private final CycleFinder finder;
  private final double[] loads;

  /** An edge's toll where this is positive. */
  private final double[] tensions;

  private int nextRoot;
  private int reach = FIRST_REACH;

  CyclePacking(Graph graph) {
    this.graph = graph;
    loads = new double[graph.edgeCount()];
    tensions = new double[graph.edgeCount()];
    finder = new CycleFinder(graph, this::toll);
  }

  /** Improves the packing while the budget lasts, and proves what it reaches. */
  void improve(Budget budget, Run<?> run) {
    for (int round = 1; budget.remains(); round++) {
      addCycles(budget);
      for (int sweep = 1; sweep <= SWEEPS_PER_ROUND; sweep++) {
        IntStream.range(0, cycles.count()).forEach(this::reprice);
        if (sweep % 2 == 0) {
          updateTolls();
        }
      }
      cycles.dropFree();
      budget.spend(SWEEPS_PER_ROUND * (cycles.totalLength() + 100L) + loads.length);
      if (round % ROUNDS_PER_PROOF == 0 || !budget.remains()) {
        run.prove(cycles.toWitness(pricesThatFit()));
      }
    }
  }

  /** Searches around the next vertices until that has cost about as much as a round's sweeps. */
  private void addCycles(Budget budget) {
    Consumer<IntList> take = cycle -> reprice(cycles.add(cycle));
    for (long steps = 0; steps < 20L * loads.length && budget.remains(); ) {
      long spent = finder.search(nextRoot, reach, take);
      steps += spent;
      budget.spend(spent);
      if (++nextRoot == graph.vertexCount()) {
        nextRoot = 0;
        reach = Math.min(LONGEST_REACH, 2 * reach);
      }
    }
  }

  /** Moves a cycle's price to where its tolls would add up to 1. */
  private void reprice(int cycle) {
    double tolls = 0;
    double slope = 0;
    for (int at = cycles.start(cycle); at < cycles.end(cycle); at++) {
      tolls += toll(cycles.edge(at));
      slope += STIFFNESS / capacity(cycles.edge(at));
    }
    double change = Math.max(-cycles.price(cycle), (1 - tolls) / slope);
    cycles.setPrice(cycle, cycles.price(cycle) + change);
    for (int at = cycles.start(cycle); at < cycles.end(cycle); at++) {
      int edge = cycles.edge(at);
      loads[edge] += change;
      tensions[edge] += change * STIFFNESS / capacity(edge);
    }
  }

  private void updateTolls() {
    for (int edge = 0; edge < loads.length; edge++) {
      if (graph.weight(edge) != 0) {
        tensions[edge] = toll(edge) + STIFFNESS * (loads[edge] / capacity(edge) - 1);
      }
    }
  }

  /** Scales each price down by its worst overload, then raises it into the room that is left. */
  private double[] pricesThatFit() {
    double[] prices = new double[cycles.count()];
    double[] room = new double[loads.length];
    Arrays.setAll(room, this::capacity);
    for (int cycle = 0; cycle < prices.length; cycle++) {
      double overload = 1;
      for (int at = cycles.start(cycle); at < cycles.end(cycle); at++) {
        overload = Math.max(overload, loads[cycles.edge(at)] / capacity(cycles.edge(at)));
      }
      raise(prices, cycle, cycles.price(cycle) / overload, room);
    }
    for (int cycle = 0; cycle < prices.length; cycle++) {
      double spare = Double.POSITIVE_INFINITY;
      for (int at = cycles.start(cycle); at < cycles.end(cycle); at++) {
        spare = Math.min(spare, room[cycles.edge(at)]);
      }
      raise(prices, cycle, Math.max(0, spare), room);
    }
    return prices;
  }

  private void raise(double[] prices, int cycle, double amount, double[] room) {
    prices[cycle] += amount;
    for (int at = cycles.start(cycle); at < cycles.end(cycle); at++) {
      room[cycles.edge(at)] -= amount;
    }
  }

  private double toll(int edge) {
    return tensions[edge] > 0 ? tensions[edge] : 0;
  }

  private double capacity(int edge) {
    return (double) Math.abs(graph.weight(edge));
  }
}
