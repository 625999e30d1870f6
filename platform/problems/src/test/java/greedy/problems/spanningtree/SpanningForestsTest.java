package greedy.problems.spanningtree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Problem;
import greedy.model.Selection;
import greedy.model.graph.DegreeBoundedInstance;
import greedy.model.graph.Graph;
import greedy.model.graph.SpanningTreeInstance;
import greedy.problems.degreeboundedtree.DegreeBoundedTree;
import org.junit.jupiter.api.Test;

class SpanningForestsTest {
  private static final Graph GRAPH =
      new Graph.Builder()
          .edge("h", "a", 1)
          .edge("h", "b", 2)
          .edge("h", "c", 4)
          .edge("a", "b", 8)
          .build();

  private static Problem.Value spanning(int... edges) {
    return new SpanningTree().check(new SpanningTreeInstance(GRAPH, false), Selection.of(edges));
  }

  private static Problem.Value bounded(int... edges) {
    return new DegreeBoundedTree().check(new DegreeBoundedInstance(GRAPH, 2), Selection.of(edges));
  }

  @Test
  void cycleOrRepeatIsRejected() {
    assertThatThrownBy(() -> spanning(0, 1, 3)).hasMessage("edge 'a'-'b' closes a cycle");
    assertThatThrownBy(() -> bounded(0, 0, 2)).hasMessageContaining("closes a cycle");
    assertThatThrownBy(() -> bounded(4)).hasMessageContaining("no edge");
  }

  @Test
  void forestThatCouldGrowIsRejected() {
    assertThatThrownBy(() -> spanning(0, 1)).hasMessageContaining("'h'-'c' are not connected");
    assertThatThrownBy(() -> bounded(0, 1)).hasMessageContaining("2 parts");
  }

  @Test
  void treeBeyondTheDegreeIsRelaxed() {
    assertThat(bounded(0, 1, 2).exceeded()).isEqualTo("degree 3 exceeds 2");
    assertThat(bounded(0, 2, 3).isRelaxed()).isFalse();
  }
}
