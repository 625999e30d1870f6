package greedy.formats.graphs;

import greedy.api.BadInputException;
import greedy.api.Source;
import greedy.formats.text.Decimals;
import greedy.formats.text.Quotes;
import greedy.model.Names;
import greedy.model.graph.Graph;
import greedy.model.structure.IntList;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects a graph whose file declares each vertex by an id, before or after its edges. */
final class DeclaredGraph {
  private final Source source;
  private final Names.Builder ids = new Names.Builder();
  private final BitSet declared = new BitSet();
  private final IntList firstLines = new IntList();
  private final Map<Integer, String> labels = new HashMap<>();
  private final VertexWeights vertexWeights = new VertexWeights();
  private final EdgeBuffer edges = new EdgeBuffer();
  private int unweighted;

  DeclaredGraph(Source source) {
    this.source = source;
  }

  void addVertex(long line, @Nullable String id, @Nullable String label, @Nullable String weight) {
    int vertex = indexOf(line, id, "id");
    if (declared.get(vertex)) {
      throw new BadInputException(
          source.name(), line, "an earlier node also has the id " + Quotes.of(String.valueOf(id)));
    }
    declared.set(vertex);
    if (label != null) {
      labels.put(vertex, label);
    }
    if (weight != null) {
      vertexWeights.put(vertex, number(line, weight));
    }
  }

  void addEdge(long line, @Nullable String from, @Nullable String to, @Nullable String weight) {
    edges.add(indexOf(line, from, "source"), indexOf(line, to, "target"));
    edges.weights().add(weight == null ? BigDecimal.ONE : number(line, weight));
    unweighted += weight == null ? 1 : 0;
  }

  /** The graph, under its labels if every vertex has one of its own, and else under its ids. */
  Graph build(boolean isDirected) {
    Names names = ids.build();
    int stray = declared.nextClearBit(0);
    if (stray < names.size()) {
      throw new BadInputException(
          source.name(),
          firstLines.get(stray),
          "no node has the id " + Quotes.of(names.get(stray)));
    }
    if (new HashSet<>(labels.values()).size() == names.size()) {
      names = Names.of(IntStream.range(0, names.size()).mapToObj(labels::get).toList());
    }
    if (unweighted > 0 && unweighted < edges.size()) {
      source.note("edges without a weight, which weigh 1: " + unweighted);
    }
    Graph graph = vertexWeights.applyTo(edges.toGraph(names));
    return isDirected ? Repeats.mergeDirections(source, graph) : graph;
  }

  private int indexOf(long line, @Nullable String id, String what) {
    if (id == null) {
      throw new BadInputException(source.name(), line, "the " + what + " is missing");
    }
    int vertex = ids.add(id);
    if (vertex == firstLines.size()) {
      firstLines.add((int) line);
    }
    return vertex;
  }

  private BigDecimal number(long line, String text) {
    return Decimals.parse(text.strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    source.name(), line, "expected a weight, found " + Quotes.of(text)));
  }
}
