package greedy.problems.independentset;

import greedy.api.Input;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import greedy.problems.Graphs;
import greedy.problems.Views;
import java.util.BitSet;

/** Builds the graph that joins two vertices exactly where another does not. */
final class Complement {
  /** Enough for any graph of 10,000 vertices. */
  private static final long MOST_EDGES = 50_000_000;

  private Complement() {}

  static Graph of(Input input, Graph given) {
    Graph graph = Graphs.withoutParallelEdges(input, Graphs.withoutLoops(input, given));
    int count = graph.vertexCount();
    long missing = (long) count * (count - 1) / 2 - graph.edgeCount();
    String size = Views.count(missing, "edge", "edges");
    if (missing > MOST_EDGES) {
      throw input.error(
          "the complement would have %s; --complement builds at most %s"
              .formatted(size, Views.count(MOST_EDGES, "edge", "edges")));
    }
    input.note("solving on the complement, which has " + size);
    var sources = new IntList();
    var targets = new IntList();
    var joined = new BitSet();
    for (int vertex = 0; vertex < count; vertex++) {
      joined.clear();
      graph.neighbors().stream(vertex).forEach(joined::set);
      for (int other = vertex + 1; other < count; other++) {
        if (!joined.get(other)) {
          sources.add(vertex);
          targets.add(other);
        }
      }
    }
    return Graph.of(graph.vertices(), sources, targets, Weights.ones(sources.size()));
  }
}
