package greedy.testkit;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import greedy.engine.Dataset;
import greedy.model.graph.Graph;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import greedy.engine.Request;
import java.util.Set;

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
