package greedy.problems.nodesteinertree;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.graph.Graph;
import greedy.model.graph.ShortestPaths;
import greedy.model.structure.UnionFind;
import greedy.problems.Outward;
import greedy.problems.steinertree.Terminals;
import java.util.HashMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * The bound behind Klein and Ravi's ratio. Make the terminals and some bought vertices free, which
 * only lowers the optimum. They form g groups, each with a terminal and a moat of one width around
 * it. If no vertex weighs less than the moats that it lies in claim of it, a tree pays separately
 * for crossing each moat, and so costs at least its terminals plus {@code g * width}.
 */
@Component
public final class Moats implements Certificate<Graph> {
  @Override
  public String id() {
    return "moats";
  }

  @Override
  public String problem() {
    return NodeSteinerTree.ID;
  }

  @Override
  public String description() {
    return "Each group of terminals lies within a moat of the same width, no vertex is cheap enough to bridge several at a discount, and a tree must cross them all.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    double width = witness.multiplier("width");
    boolean[] free = Terminals.marks(graph);
    for (int vertex : witness.indices("bought", graph.vertexCount())) {
      free[vertex] = true;
    }
    var groups = new UnionFind(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (free[graph.source(edge)] && free[graph.target(edge)]) {
        groups.union(graph.source(edge), graph.target(edge));
      }
    }
    long count = graph.terminals().stream().map(groups::find).distinct().count();
    if (count < 2) {
      return NodeSteinerTree.withTerminals(graph, 0);
    }
    requireRoom(graph, free, groups, width);
    return NodeSteinerTree.withTerminals(graph, Outward.multiplyDown((double) count, width));
  }

  /**
   * A moat claims of a vertex the width that is left on arriving there. One moat alone may claim
   * more than the weight, and then runs on beyond the vertex. Two moats that overlap meet at some
   * vertex and overload it, so it is enough to follow each vertex's nearest group.
   */
  private static void requireRoom(Graph graph, boolean[] free, UnionFind groups, double width) {
    Rows neighbors = graph.neighbors();
    IntToLongFunction weight = vertex -> free[vertex] ? 0 : graph.vertexWeights().units(vertex);
    var paths = new ShortestPaths(graph, arc -> weight.applyAsLong(neighbors.item(arc)));
    IntStream.range(0, free.length).filter(vertex -> free[vertex]).forEach(paths::addSource);
    paths.settleAll();
    for (int vertex = 0; vertex < free.length; vertex++) {
      var claims = new HashMap<Integer, Double>();
      if (free[vertex]) {
        claims.put(groups.find(vertex), width);
      }
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        int neighbor = neighbors.item(at);
        if (paths.isReached(neighbor) && (double) paths.distance(neighbor) < width) {
          double left = Outward.subtractUp(width, (double) paths.distance(neighbor));
          claims.merge(groups.find(paths.origin(neighbor)), left, Math::max);
        }
      }
      if (claims.size() > 1
          && claims.values().stream().reduce(0.0, Outward::addUp)
              > (double) weight.applyAsLong(vertex)) {
        throw new RejectedException(
            "the moats overlap at vertex '" + graph.vertices().get(vertex) + "'");
      }
    }
  }
}
