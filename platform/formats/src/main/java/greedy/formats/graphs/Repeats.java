package greedy.formats.graphs;

import greedy.api.Source;
import greedy.model.Rows;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Drops the edges that a layout lists more than once. */
final class Repeats {
  /** An edge's weight and direction. */
  private record Listing(BigDecimal weight, boolean ascends) {}

  private final Graph graph;
  private final BitSet dropped = new BitSet();

  private Repeats(Graph graph) {
    this.graph = graph;
  }

  /** The graph in which an edge and its reverse, if they weigh the same, are one. */
  static Graph mergeDirections(Source source, Graph graph) {
    long ascending =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> graph.source(edge) < graph.target(edge))
            .count();
    if (ascending == 0 || ascending == graph.edgeCount()) {
      return graph;
    }
    var repeats = new Repeats(graph);
    repeats.forEachBundle(repeats::dropReverses);
    return repeats.rest(source, "edges listed in both directions, and read as one: ");
  }

  /** The graph with only the last of the edges between two vertices. */
  static Graph keepLast(Source source, Graph graph) {
    var repeats = new Repeats(graph);
    repeats.forEachBundle(
        bundle ->
            IntStream.range(0, bundle.size() - 1).map(bundle::get).forEach(repeats.dropped::set));
    return repeats.rest(source, "edges replaced by a later line: ");
  }

  /** Visits each group of several edges with the same ends, in the order of the file. */
  private void forEachBundle(Consumer<IntList> visit) {
    Rows byLowerEnd =
        Rows.grouping(
            graph.vertexCount(),
            graph.edgeCount(),
            edge -> Math.min(graph.source(edge), graph.target(edge)),
            edge -> edge);
    long[] keys = new long[byLowerEnd.largestSize()];
    var bundle = new IntList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int count = byLowerEnd.size(vertex);
      for (int at = 0; at < count; at++) {
        int edge = byLowerEnd.item(byLowerEnd.start(vertex) + at);
        keys[at] = (long) graph.opposite(edge, vertex) << 32 | edge;
      }
      Arrays.sort(keys, 0, count);
      for (int at = 0; at < count; at++) {
        bundle.add((int) keys[at]);
        if (at + 1 == count || keys[at + 1] >> 32 != keys[at] >> 32) {
          if (bundle.size() > 1) {
            visit.accept(bundle);
          }
          bundle.clear();
        }
      }
    }
  }

  private void dropReverses(IntList bundle) {
    var unanswered = new HashMap<Listing, Integer>(4);
    for (int at = 0; at < bundle.size() && !graph.isLoop(bundle.get(0)); at++) {
      int edge = bundle.get(at);
      var listing =
          new Listing(graph.weights().value(edge), graph.source(edge) < graph.target(edge));
      var reverse = new Listing(listing.weight(), !listing.ascends());
      if (unanswered.getOrDefault(reverse, 0) > 0) {
        unanswered.merge(reverse, -1, Integer::sum);
        dropped.set(edge);
      } else {
        unanswered.merge(listing, 1, Integer::sum);
      }
    }
  }

  private Graph rest(Source source, String news) {
    if (dropped.isEmpty()) {
      return graph;
    }
    source.note(news + dropped.cardinality());
    return graph.withEdges(
        IntStream.range(0, graph.edgeCount()).filter(edge -> !dropped.get(edge)).toArray());
  }
}
