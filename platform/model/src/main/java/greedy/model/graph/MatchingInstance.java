package greedy.model.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A graph without loops, and how many edges each vertex may have. Immutable. */
public final class MatchingInstance {
  private final Graph graph;
  private final int[] capacities;

  /** Asks for each vertex's capacity once. None may be negative. */
  public MatchingInstance(Graph graph, IntUnaryOperator capacityOf) {
    this.graph = graph;
    this.capacities = IntStream.range(0, graph.vertexCount()).map(capacityOf).toArray();
    if (Arrays.stream(capacities).anyMatch(capacity -> capacity < 0)) {
      throw new IllegalArgumentException("a capacity is negative");
    }
  }

  /** The graph. */
  public Graph graph() {
    return graph;
  }

  /** How many edges a vertex may have. */
  public int capacity(int vertex) {
    return capacities[vertex];
  }
}
