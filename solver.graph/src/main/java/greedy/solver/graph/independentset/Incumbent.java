package greedy.solver.graph.independentset;

import greedy.model.Rows;
import greedy.model.structure.IntList;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The heaviest independent set so far, which is reported as it improves. Safe for several threads.
 */
final class Incumbent {
  private final WeightedGraph graph;
  private final Consumer<boolean[]> report;
  private final boolean[] best;

  /** Reports the first set. */
  Incumbent(WeightedGraph graph, boolean[] first, Consumer<boolean[]> report) {
    this.graph = graph;
    this.report = report;
    best = first.clone();
    report.accept(best);
  }

  /**
   * Takes from another set whatever it does better. The vertices on which the two disagree fall
   * into regions with no edge between them, so each region can go to the heavier side by itself.
   */
  synchronized void merge(boolean[] other) {
    boolean[] seen = new boolean[best.length];
    var region = new IntList();
    boolean improved = false;
    for (int vertex = 0; vertex < best.length; vertex++) {
      if (best[vertex] != other[vertex] && !seen[vertex]) {
        long gain = explore(vertex, other, seen, region);
        for (int position = 0; gain >= 0 && position < region.size(); position++) {
          best[region.get(position)] ^= true;
        }
        improved |= gain > 0;
      }
    }
    if (improved) {
      report.accept(best);
    }
  }

  synchronized boolean[] set() {
    return best.clone();
  }

  synchronized int size() {
    return (int) IntStream.range(0, best.length).filter(vertex -> best[vertex]).count();
  }

  /** Collects the region of a vertex, and returns how much more the other set weighs there. */
  private long explore(int start, boolean[] other, boolean[] seen, IntList region) {
    Rows neighbors = graph.neighbors();
    region.clear();
    region.add(start);
    seen[start] = true;
    long gain = 0;
    for (int position = 0; position < region.size(); position++) {
      int vertex = region.get(position);
      gain += other[vertex] ? graph.weight(vertex) : -graph.weight(vertex);
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        int neighbor = neighbors.item(at);
        if (best[neighbor] != other[neighbor] && !seen[neighbor]) {
          seen[neighbor] = true;
          region.add(neighbor);
        }
      }
    }
    return gain;
  }
}
