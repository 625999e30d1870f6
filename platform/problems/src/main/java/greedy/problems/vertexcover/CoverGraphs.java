package greedy.problems.vertexcover;

import greedy.api.Input;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import greedy.problems.Views;
import java.util.stream.IntStream;

/** What vertex cover and independent set share when they pose an instance. */
public final class CoverGraphs {
  private CoverGraphs() {}

  /**
   * Tells the user of loops and of parallel edges.
   *
   * @param meaningOfLoop what a loop does to its vertex
   */
  public static void noteOddEdges(Input input, CoverGraph instance, String meaningOfLoop) {
    Graph graph = instance.graph();
    int distinct = instance.openNeighbors().totalSize() / 2;
    if (distinct == graph.edgeCount()) {
      return;
    }
    long loops = IntStream.range(0, graph.edgeCount()).filter(graph::isLoop).count();
    if (loops > 0) {
      input.note("found " + Views.count(loops, "loop", "loops") + "; " + meaningOfLoop);
    }
    long open = IntStream.range(0, graph.edgeCount()).filter(instance::isOpen).count();
    if (open > distinct) {
      input.note("merged " + Views.count(open - distinct, "parallel edge", "parallel edges"));
    }
  }
}
