package greedy.testkit;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.model.graph.Graph;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tiny node-weighted Steiner tree instances, solved by trying every set of vertices. */
public final class NodeSteinerTreeOracle implements Oracle<Graph> {
  @Override
  public Request draw(Random random) {
    Graph graph = SteinerTreeOracle.graphWithTerminals(10, 20, random);
    if (random.nextBoolean()) {
      // Adjacent terminals connect for free, which would leave most instances nothing to decide.
      Set<Integer> terminals = graph.terminals().stream().boxed().collect(Collectors.toSet());
      graph = withoutEdgesAmong(terminals, graph);
    }
    return Request.of("node-steiner-tree", Dataset.of(graph));
  }

  @Override
  public Optional<BigDecimal> optimum(Graph graph) {
    return SteinerTreeOracle.trees(graph)
        .map(tree -> graph.vertexWeights().total(tree.vertices()))
        .min(BigDecimal::compareTo);
  }

  private static Graph withoutEdgesAmong(Set<Integer> vertices, Graph graph) {
    return graph.withEdges(
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> !vertices.containsAll(List.of(graph.source(edge), graph.target(edge))))
            .toArray());
  }
}
