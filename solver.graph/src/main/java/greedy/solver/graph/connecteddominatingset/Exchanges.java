package greedy.solver.graph.connecteddominatingset;

import greedy.model.Rows;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.SplittableRandom;

/**
 * Local search whose moves take time in a vertex's degree, for graphs of any size. A sweep drops
 * spare members, and takes in each vertex that frees one or more. The set never grows.
 */
final class Exchanges {
  private static final int STEPS_PER_ARC = 10;

  private Exchanges() {}

  /** Sweeps over a connected dominating set, which it changes, until the budget ends. */
  static void improve(Rows neighbors, boolean[] set, SplittableRandom random, Budget budget) {
    while (budget.remains()) {
      var ranked = new RankedSet(neighbors, set, random);
      var freed = new IntList();
      for (int vertex = 0; vertex < set.length && budget.remains(); vertex++) {
        if (ranked.isSpare(vertex)) {
          ranked.remove(vertex);
        } else if (!ranked.contains(vertex)) {
          exchange(ranked, vertex, random, freed);
        }
      }
      for (int vertex = 0; vertex < set.length; vertex++) {
        set[vertex] = ranked.contains(vertex);
      }
      budget.spend(STEPS_PER_ARC * ((long) set.length + neighbors.totalSize()));
    }
  }

  private static void exchange(RankedSet set, int vertex, SplittableRandom random, IntList freed) {
    set.add(vertex, random, freed);
    boolean paidFor = false;
    while (!freed.isEmpty()) {
      int member = freed.removeLast();
      if (set.isSpare(member)) {
        set.remove(member);
        paidFor = true;
      }
    }
    if (!paidFor) {
      set.remove(vertex);
    }
  }
}
