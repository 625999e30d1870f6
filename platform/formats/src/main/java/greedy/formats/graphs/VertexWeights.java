package greedy.formats.graphs;

import greedy.formats.text.Decimals;
import greedy.formats.text.Tokens;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** The weights that a file gives to some of its vertices. The others weigh 1. */
final class VertexWeights {
  private final Map<Integer, BigDecimal> given = new HashMap<>();

  void put(int vertex, BigDecimal weight) {
    given.put(vertex, weight);
  }

  /** Reads the rest of a line as the weight of a vertex. */
  void read(Tokens tokens, int vertex) throws IOException {
    tokens.requireOnLine("a weight");
    BigDecimal weight =
        Decimals.parse(tokens.word("a weight")).orElseThrow(() -> tokens.unexpected("a weight"));
    tokens.requireLineEnd();
    if (given.put(vertex, weight) != null) {
      throw tokens.error("vertex " + (vertex + 1) + " already has a weight");
    }
  }

  Graph applyTo(Graph graph) {
    if (given.isEmpty()) {
      return graph;
    }
    var weights = new Weights.Builder();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      weights.add(given.getOrDefault(vertex, BigDecimal.ONE));
    }
    return graph.withVertexWeights(weights.build());
  }
}
