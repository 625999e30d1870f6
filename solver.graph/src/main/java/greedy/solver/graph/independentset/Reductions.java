package greedy.solver.graph.independentset;

import greedy.model.Rows;
import greedy.model.structure.IndexSet;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rules that shrink a graph and keep a heaviest independent set within reach. */
final class Reductions {
  /** Neighbourhoods larger than this are not examined, which keeps every rule near linear. */
  private static final int MOST_DEGREE = 32;

  private static final int STEPS_PER_ROUND_AND_SIZE = 10;

  private static final List<Consumer<Kernel>> RULES =
      List.of(Reductions::removeDominated, Reductions::peel, Reductions::fold);

  private Reductions() {}

  /** Applies all rules in rounds, for as long as they gain anything, and compacts the kernel. */
  static Kernel exhaust(Kernel start, Budget budget) {
    Kernel kernel = start;
    while (true) {
      for (Consumer<Kernel> rule : RULES) {
        if (budget.remains()) {
          rule.accept(kernel);
        }
      }
      Kernel smaller = kernel.compacted();
      budget.spend(STEPS_PER_ROUND_AND_SIZE * kernel.graph().size());
      if (smaller == kernel || !budget.remains()) {
        return smaller;
      }
      kernel = smaller;
    }
  }

  /**
   * Peels off vertices whose neighbours are a clique, as those of degree 0 and 1 are. Some member
   * of that clique is always taken, so the vertex's weight comes off them all.
   *
   * @return the cliques, priced at those weights, which bound exactly what was peeled
   */
  static PricedCliques peel(Kernel kernel) {
    var cliques = new PricedCliques.Builder();
    var waiting = new IndexSet(kernel.graph().vertexCount());
    var around = new IntList();
    for (int next = 0; next < kernel.graph().vertexCount(); next++) {
      waiting.add(next);
      while (!waiting.isEmpty()) {
        int vertex = waiting.get(waiting.size() - 1);
        waiting.remove(vertex);
        if (examine(kernel, vertex, around) && isClique(kernel, around)) {
          long price = kernel.weight(vertex);
          kernel.defer(vertex, around);
          for (int position = 0; position < around.size(); position++) {
            lighten(kernel, around.get(position), price, waiting);
          }
          around.add(vertex);
          cliques.add(around, (double) price);
        }
      }
    }
    return cliques.build();
  }

  /** Removes each vertex that a neighbour, no lighter and with no other neighbours, can replace. */
  static void removeDominated(Kernel kernel) {
    var around = new IntList();
    for (int vertex = 0; vertex < kernel.graph().vertexCount(); vertex++) {
      if (!examine(kernel, vertex, around) || around.isEmpty()) {
        continue;
      }
      // Asking one neighbour first rules out most candidates from a single short row.
      int pivot = ofLeastDegree(kernel, around);
      for (int position = 0; position < around.size(); position++) {
        int other = around.get(position);
        if ((other == pivot || kernel.graph().neighbors().holds(pivot, other))
            && kernel.weight(other) <= kernel.weight(vertex)
            && kernel.reachesAll(other, around)) {
          kernel.lighten(other, kernel.weight(other));
        }
      }
    }
  }

  /**
   * Folds vertices that have two neighbours, neither heavier and with no edge between them. A
   * heaviest set then holds either the vertex or both neighbours.
   */
  static void fold(Kernel kernel) {
    var around = new IntList();
    int[] middles =
        IntStream.range(0, kernel.graph().vertexCount())
            .filter(vertex -> kernel.isLive(vertex) && kernel.degree(vertex) == 2)
            .toArray();
    for (int middle : middles) {
      if (kernel.isLive(middle) && !kernel.isMerged(middle) && !touchesFold(kernel, middle)) {
        kernel.collectNeighbors(middle, around);
        int end = around.get(0);
        int otherEnd = around.get(1);
        if (!kernel.graph().neighbors().holds(end, otherEnd)
            && kernel.weight(middle) >= Math.max(kernel.weight(end), kernel.weight(otherEnd))) {
          kernel.fold(end, middle, otherEnd);
        }
      }
    }
  }

  private static boolean touchesFold(Kernel kernel, int vertex) {
    return kernel.graph().neighbors().stream(vertex).anyMatch(kernel::isMerged);
  }

  /** Collects the neighbours of a live vertex that has few, and returns whether it did. */
  private static boolean examine(Kernel kernel, int vertex, IntList around) {
    if (!kernel.isLive(vertex) || kernel.degree(vertex) > MOST_DEGREE) {
      return false;
    }
    kernel.collectNeighbors(vertex, around);
    return true;
  }

  private static boolean isClique(Kernel kernel, IntList vertices) {
    for (int position = 0; position < vertices.size(); position++) {
      if (kernel.degree(vertices.get(position)) < vertices.size()) {
        return false;
      }
    }
    for (int position = 1; position < vertices.size(); position++) {
      if (!kernel.reachesAll(vertices.get(position), vertices)) {
        return false;
      }
    }
    return true;
  }

  /** Lightens a vertex that has lost a neighbour, and queues every vertex whose degree fell. */
  private static void lighten(Kernel kernel, int vertex, long amount, IndexSet waiting) {
    kernel.lighten(vertex, amount);
    if (kernel.isLive(vertex)) {
      waiting.add(vertex);
      return;
    }
    Rows neighbors = kernel.graph().neighbors();
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      waiting.add(neighbors.item(at));
    }
  }

  private static int ofLeastDegree(Kernel kernel, IntList vertices) {
    int least = vertices.get(0);
    for (int position = 1; position < vertices.size(); position++) {
      if (kernel.degree(vertices.get(position)) < kernel.degree(least)) {
        least = vertices.get(position);
      }
    }
    return least;
  }
}
