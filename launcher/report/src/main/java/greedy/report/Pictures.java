package greedy.report;

import greedy.api.Plain;
import greedy.engine.Result;
import greedy.model.graph.Graph;

/** Picks the picture that fits the shape of an instance and its solution. */
final class Pictures {
  private Pictures() {}

  /** The picture, or nothing for a kind of data that has none. */
  static Markup of(Result result) {
    var solution = new Plain("solution", result.solution());
    if (result.input().data() instanceof Graph graph) {
      return GraphPicture.of(graph, solution);
    }
    return Markup.NOTHING;
  }
}
