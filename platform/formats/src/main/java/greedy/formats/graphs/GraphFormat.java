package greedy.formats.graphs;

import greedy.api.Format;
import greedy.formats.text.Decimals;
import greedy.formats.text.Head;
import greedy.model.graph.Graph;
import java.util.List;

/** What the readers of graphs share. */
abstract class GraphFormat implements Format<Graph> {
  @Override
  public final Class<Graph> dataType() {
    return Graph.class;
  }

  static Confidence certainIf(boolean bearsSignature) {
    return bearsSignature ? Confidence.CERTAIN : Confidence.NO;
  }

  /** Whether a line is two vertex numbers up to {@code most} and a weight. */
  static boolean isWeightedEdge(List<String> words, String most) {
    return words.size() == 3
        && Head.areCounts(words.subList(0, 2))
        && words.subList(0, 2).stream().allMatch(end -> end.length() <= most.length())
        && Decimals.parse(words.get(2)).isPresent();
  }
}
