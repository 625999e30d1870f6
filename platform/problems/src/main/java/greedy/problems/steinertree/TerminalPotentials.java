package greedy.problems.steinertree;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.graph.Graph;
import greedy.problems.Outward;
import java.math.BigDecimal;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/**
 * The bound of the directed cut relaxation. Direct a tree away from a root terminal, and give each
 * terminal k potentials p ≥ 0 on the vertices, with 0 at the root. The path to k climbs at least
 * p(k), so the loads of the tree's arcs add up to at least the sum of all p(k), where the load of
 * an arc uv is the sum over terminals of {@code max(0, p(v) - p(u))}. Hence every tree costs at
 * least {@code sum of p(k) - sum over arcs of max(0, load - cost)}.
 */
@Component
public final class TerminalPotentials implements Certificate<Graph> {
  @Override
  public String id() {
    return "terminal-potentials";
  }

  @Override
  public String problem() {
    return SteinerTree.ID;
  }

  @Override
  public String description() {
    return "Each terminal sits on a hill of its own that the path from the root must climb, and a tree pays for all the climbing, less whatever an edge climbs beyond its weight.";
  }

  @Override
  public Proof check(Graph graph, Witness witness) {
    Rows edges = graph.incidentEdges();
    double bound = boundInUnits(graph, witness, (vertex, at) -> graph.weight(edges.item(at)));
    return new Bound(graph.weights().lowerBound(bound).max(BigDecimal.ZERO));
  }

  /** The cost of entering a vertex from its neighbour at a position of {@link Graph#neighbors}. */
  @FunctionalInterface
  public interface EntryCost {
    /** The cost in units. */
    long of(int vertex, int position);
  }

  /** A bound, rounded down, on what the arcs of a tree cost when directed away from the root. */
  public static double boundInUnits(Graph graph, Witness witness, EntryCost cost) {
    Rows neighbors = graph.neighbors();
    double[] loads = new double[neighbors.totalSize()];
    double bound = climb(graph, witness, loads);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
        double overload = Outward.overload(loads[at], (double) cost.of(vertex, at));
        bound = Outward.subtractDown(bound, overload);
      }
    }
    return bound;
  }

  /** Loads the arcs with every terminal's potentials, and returns the sum of all p(k). */
  private static double climb(Graph graph, Witness witness, double[] loads) {
    int root = witness.index("root", graph.vertexCount());
    int[] terminals = witness.indices("terminals", graph.vertexCount());
    int[] vertices = witness.indices("vertices", graph.vertexCount());
    int[] sizes = witness.indices("sizes", vertices.length + 1);
    double[] potentials = witness.multipliers("potentials", vertices.length);
    if (sizes.length != terminals.length
        || Arrays.stream(sizes).asLongStream().sum() != vertices.length) {
      throw new RejectedException("the sizes do not divide the vertices among the terminals");
    }
    boolean[] isTerminal = Terminals.marks(graph);
    if (!isTerminal[root] || !Arrays.stream(terminals).allMatch(vertex -> isTerminal[vertex])) {
      throw new RejectedException("a vertex that is named as a terminal is none");
    }
    double[] height = new double[graph.vertexCount()];
    double total = 0;
    int start = 0;
    for (int hill = 0; hill < terminals.length; hill++) {
      int end = start + sizes[hill];
      for (int entry = start; entry < end; entry++) {
        if (vertices[entry] == root || height[vertices[entry]] > 0) {
          throw new RejectedException("a potential is given for the root, or given twice");
        }
        height[vertices[entry]] = potentials[entry];
      }
      total = Outward.addDown(total, height[terminals[hill]]);
      for (int entry = start; entry < end; entry++) {
        loadArcsInto(vertices[entry], graph.neighbors(), height, loads);
      }
      for (; start < end; start++) {
        height[vertices[start]] = 0;
      }
    }
    return total;
  }

  private static void loadArcsInto(int vertex, Rows neighbors, double[] height, double[] loads) {
    for (int at = neighbors.start(vertex); at < neighbors.end(vertex); at++) {
      double below = height[neighbors.item(at)];
      if (below < height[vertex]) {
        loads[at] = Outward.addUp(loads[at], Outward.subtractUp(height[vertex], below));
      }
    }
  }
}
