package greedy.problems.independentset;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import org.junit.jupiter.api.Test;

class IndependentSetTest {
  private final IndependentSet problem = new IndependentSet();
  private final CoverGraph instance =
      CoverGraph.of(new Graph.Builder().edge("a", "b", 1).edge("c", "c", 1).build());

  @Test
  void edgeWithinTheSetIsNamed() {
    assertThatThrownBy(() -> problem.check(instance, Selection.of(0, 1)))
        .hasMessage("both ends of edge 'a'-'b' are chosen");
  }

  @Test
  void loopedVertexIsRejected() {
    assertThatThrownBy(() -> problem.check(instance, Selection.of(2)))
        .hasMessage("both ends of edge 'c'-'c' are chosen");
  }
}
