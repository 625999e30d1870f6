package greedy.formats.graphs;

import static java.util.stream.Collectors.joining;

import greedy.model.graph.Graph;
import java.util.stream.IntStream;

/** A graph as a line of text, for comparing. */
public final class Sketch {
  private Sketch() {}

  /** The number of vertices, then each edge as u-v:weight. */
  public static String of(Object data) {
    var graph = (Graph) data;
    return graph.vertexCount()
        + IntStream.range(0, graph.edgeCount())
            .mapToObj(
                edge ->
                    " %s-%s:%s"
                        .formatted(
                            graph.vertices().get(graph.source(edge)),
                            graph.vertices().get(graph.target(edge)),
                            graph.weights().value(edge).stripTrailingZeros().toPlainString()))
            .collect(joining());
  }
}
