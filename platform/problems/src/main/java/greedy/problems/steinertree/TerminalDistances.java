package greedy.problems.steinertree;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.model.graph.ShortestPaths;
import greedy.model.structure.Order;
import greedy.model.structure.UnionFind;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * A walk around any tree passes all t terminals at twice the tree's cost. Without its longest leg
 * it spans them, so it is no shorter than D, their minimum spanning tree under shortest-path
 * distance. Hence every tree costs at least {@code D t / (2 (t - 1))}. Needs no witness.
 */
@Component
public final class TerminalDistances implements Certificate<Graph> {
  @Override
  public String id() {
    return "terminal-distances";
  }

  @Override
  public String problem() {
    return SteinerTree.ID;
  }

  @Override
  public String description() {
    return "A walk around any tree visits all terminals at twice the tree's cost, and no such walk is shorter than the cheapest way to link the terminals in pairs.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    int legs = graph.terminals().size() - 1;
    if (legs < 1) {
      return new Bound(BigDecimal.ZERO);
    }
    long spanning = spanningDistance(graph);
    long walk = spanning + (spanning + legs - 1) / legs;
    long half = (walk + 1) / 2;
    return new Bound(graph.weights().lowerBound((double) half).max(BigDecimal.ZERO));
  }

  /** Mehlhorn (1988): only paths that cross once between two terminals' regions are needed. */
  private static long spanningDistance(Graph graph) {
    var paths = new ShortestPaths(graph);
    graph.terminals().stream().forEach(paths::addSource);
    paths.settleAll();
    int[] crossings =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> paths.isReached(graph.source(edge)))
            .filter(edge -> paths.origin(graph.source(edge)) != paths.origin(graph.target(edge)))
            .toArray();
    long[] lengths =
        Arrays.stream(crossings)
            .mapToLong(
                edge ->
                    paths.distance(graph.source(edge))
                        + graph.weight(edge)
                        + paths.distance(graph.target(edge)))
            .toArray();
    var regions = new UnionFind(graph.vertexCount());
    long total = 0;
    int links = 0;
    for (int crossing : Order.ascending(crossings.length, at -> lengths[at])) {
      int edge = crossings[crossing];
      if (regions.union(paths.origin(graph.source(edge)), paths.origin(graph.target(edge)))) {
        total += lengths[crossing];
        links++;
      }
    }
    if (links < graph.terminals().size() - 1) {
      throw new RejectedException("the terminals are not connected");
    }
    return total;
  }
}
