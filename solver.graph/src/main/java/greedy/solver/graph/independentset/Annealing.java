package greedy.solver.graph.independentset;

import greedy.api.Run;
import greedy.model.Rows;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing on independent sets. A move takes a vertex and evicts its neighbours. It is
 * judged by one array access, so sweeps stay cheap on graphs of any size and with any weights.
 */
final class Annealing {
  /** Added to the loss of a chosen vertex, which no luck then outweighs. */
  private static final long CHOSEN = 1L << 60;

  /** The first heat, as a share of the mean weight. A loss halves its chance with each heat. */
  private static final double FIRST_HEAT = 0.2;

  private static final int MOST_HALVINGS = 20;

  private final WeightedGraph graph;
  private final Rows neighbors;
  private final SplittableRandom random;

  /** The weight that taking a vertex would evict, less its own. */
  private final long[] losses;

  private long work;

  Annealing(WeightedGraph graph, boolean[] start, SplittableRandom random) {
    this.graph = graph;
    this.neighbors = graph.neighbors();
    this.random = random;
    losses = new long[graph.vertexCount()];
    Arrays.setAll(losses, vertex -> -graph.weight(vertex));
    IntStream.range(0, start.length).filter(vertex -> start[vertex]).forEach(v -> flip(v, 1));
  }

  /** Heats the set and cools it over so many steps, or until the run should stop. */
  boolean[] cool(long steps, Run<?> run) {
    double meanWeight = Arrays.stream(graph.copyOfWeights()).average().orElse(0);
    work = 0;
    while (work < steps && !run.shouldStop()) {
      sweep(meanWeight * FIRST_HEAT * (1 - (double) work / (double) steps));
    }
    sweep(0);
    boolean[] set = new boolean[losses.length];
    for (int vertex = 0; vertex < set.length; vertex++) {
      set[vertex] = isChosen(vertex);
    }
    return set;
  }

  private void sweep(double heat) {
    long hopeless = (long) Math.ceil(heat * MOST_HALVINGS);
    for (int vertex = 0; vertex < losses.length; vertex++) {
      long loss = losses[vertex];
      if (loss < hopeless && (double) loss < heat * Long.numberOfTrailingZeros(random.nextLong())) {
        take(vertex);
      }
    }
    work += 2L * losses.length + 1;
  }

  private void take(int vertex) {
    for (int at = neighbors.start(vertex); losses[vertex] > -graph.weight(vertex); at++) {
      if (isChosen(neighbors.item(at))) {
        flip(neighbors.item(at), -1);
      }
    }
    flip(vertex, 1);
  }

  private boolean isChosen(int vertex) {
    return losses[vertex] > CHOSEN / 2;
  }

  /** Adds a vertex for the sign 1, and removes it for -1. */
  private void flip(int vertex, int sign) {
    long weight = sign * graph.weight(vertex);
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      losses[neighbors.item(at)] += weight;
    }
    losses[vertex] += sign * CHOSEN;
    work += 20 + neighbors.size(vertex);
  }
}
