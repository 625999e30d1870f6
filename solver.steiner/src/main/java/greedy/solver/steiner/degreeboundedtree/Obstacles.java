package greedy.solver.steiner.degreeboundedtree;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.graph.DegreeBoundedInstance;
import greedy.model.graph.Graph;
import greedy.model.matroid.MatroidGreedy;
import greedy.model.structure.Order;
import greedy.search.Budget;
import greedy.solver.steiner.spanningtree.Forest;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Looks for reasons why no tree is within the degree. */
final class Obstacles {
  private Obstacles() {}

  /** Proves it if the graph is not connected, and returns whether it did. */
  static boolean proveApart(Graph graph, Run<Selection> run) {
    var forest = new Forest(graph);
    for (int edge = 0; edge < graph.edgeCount() && !forest.isFull(); edge++) {
      forest.tryAdd(edge);
    }
    for (int vertex = 1; vertex < graph.vertexCount(); vertex++) {
      if (forest.componentOf(vertex) != forest.componentOf(0)) {
        run.prove(Witness.of("vertices-apart").with("first", 0).with("second", vertex));
        return true;
      }
    }
    return false;
  }

  /**
   * Proves it if the vertices with the highest penalties are overloaded, for some meaning of
   * highest. Penalties on an overloaded set grow without end, so they come to stand out.
   */
  static void proveOverload(
      DegreeBoundedInstance instance, double[] penalties, Budget budget, Run<Selection> run) {
    Graph graph = instance.graph();
    int[] ranking = Order.descending(penalties.length, vertex -> Order.keyOf(penalties[vertex]));
    int[] marks = new int[ranking.length];
    int marked = 0;
    while (marked < ranking.length && penalties[ranking[marked]] > 0 && budget.remains()) {
      int end = Math.min(ranking.length, marked + 1 + marked / 8);
      while (marked < end) {
        marks[ranking[marked++]] = 1;
      }
      IntToLongFunction ends = edge -> marks[graph.source(edge)] + marks[graph.target(edge)];
      Selection tree =
          MatroidGreedy.basis(Order.ascending(graph.edgeCount(), ends), new Forest(graph));
      budget.spend(8L * graph.edgeCount());
      if (tree.stream().mapToLong(ends).sum() > (long) instance.degree() * marked) {
        run.prove(overloaded(Arrays.copyOf(ranking, marked)));
        return;
      }
    }
  }

  static Witness overloaded(int[] vertices) {
    return Witness.of("overloaded-vertices").with("vertices", vertices);
  }
}
