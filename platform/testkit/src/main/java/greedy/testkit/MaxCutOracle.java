package greedy.testkit;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny maximum cut instances, some with negative weights, solved by trying every side. */
public final class MaxCutOracle implements Oracle<Graph> {
  @Override
  public Request draw(Random random) {
    return Request.of("max-cut", Dataset.of(Tiny.signedGraph(8, 16, random)));
  }

  @Override
  public Optional<BigDecimal> optimum(Graph graph) {
    return IntStream.range(0, 1 << graph.vertexCount())
        .mapToObj(
            side ->
                Selection.where(
                    graph.edgeCount(),
                    edge -> (side >> graph.source(edge) & 1) != (side >> graph.target(edge) & 1)))
        .map(graph.weights()::total)
        .max(Comparator.naturalOrder());
  }
}
