package greedy.testkit;

import greedy.model.Names;
import greedy.model.Rows;
import greedy.model.Selection;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.model.sets.SetSystem;
import greedy.model.structure.IntList;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiny random data for oracles, with the awkward cases well represented. */
public final class Tiny {
  private Tiny() {}

  /** Weights that are not negative: all 1, small with zeros, decimal, or too long to be exact. */
  public static Weights weights(int count, Random random) {
    int kind = random.nextInt(10);
    var weights = new Weights.Builder();
    for (int index = 0; index < count; index++) {
      switch (kind) {
        case 0, 1, 2 -> weights.add(1);
        case 3, 4 -> weights.add(random.nextInt(4));
        case 5 -> weights.add(random.nextInt(1, 1000), 2);
        case 6 -> weights.add(BigDecimal.valueOf(random.nextDouble()));
        default -> weights.add(random.nextInt(1, 20));
      }
    }
    return weights.build();
  }

  /** Up to 9 sets over up to 8 elements. Now and then an element is in no set. */
  public static SetSystem setSystem(Random random) {
    int elementCount = random.nextInt(9);
    int setCount = random.nextInt(10);
    double density = random.nextDouble(0.25, 0.6);
    var members = new Rows.Builder();
    for (int set = 0; set < setCount; set++) {
      IntStream.range(0, elementCount)
          .filter(element -> random.nextDouble() < density)
          .forEach(members::add);
      members.endRow();
    }
    return SetSystem.numbered(elementCount, members.build(), weights(setCount, random));
  }

  /** Up to so many vertices and edges, both weighted, with loops and parallel edges. */
  public static Graph graph(int mostVertices, int mostEdges, Random random) {
    int vertexCount = random.nextInt(mostVertices + 1);
    int edgeCount =
        vertexCount == 0
            ? 0
            : Math.max(random.nextInt(mostEdges + 1), random.nextInt(mostEdges + 1));
    var sources = new IntList();
    var targets = new IntList();
    for (int edge = 0; edge < edgeCount; edge++) {
      int source = random.nextInt(vertexCount);
      boolean loop = vertexCount == 1 || random.nextInt(25) == 0;
      sources.add(source);
      targets.add(loop ? source : (source + random.nextInt(1, vertexCount)) % vertexCount);
    }
    return Graph.of(Names.numbered(vertexCount), sources, targets, weights(edgeCount, random))
        .withVertexWeights(weights(vertexCount, random));
  }

  /** As {@link #graph}, but one in three has negative edge weights too. */
  public static Graph signedGraph(int mostVertices, int mostEdges, Random random) {
    Graph graph = graph(mostVertices, mostEdges, random);
    return random.nextInt(3) > 0
        ? graph
        : graph.withWeights(Weights.of(random.longs(graph.edgeCount(), -5, 8).toArray()));
  }

  /** Every selection from {@code count} items. */
  public static Stream<Selection> subsets(int count) {
    return IntStream.range(0, 1 << count)
        .mapToObj(mask -> Selection.where(count, item -> (mask >> item & 1) == 1));
  }
}
