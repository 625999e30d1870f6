package greedy.problems.steinertree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Problem;
import greedy.model.Selection;
import greedy.model.Weights;
import greedy.model.graph.Graph;
import greedy.problems.nodesteinertree.NodeSteinerTree;
import org.junit.jupiter.api.Test;

class SteinerTreeTest {
  private final Graph graph =
      new Graph.Builder()
          .edge("a", "b", 1)
          .edge("b", "c", 2)
          .edge("a", "c", 4)
          .edge("x", "y", 8)
          .build()
          .withVertexWeights(Weights.of(10, 20, 40, 80, 160))
          .withTerminals(Selection.of(0, 2));

  private Problem.Value check(int... edges) {
    return new SteinerTree().check(graph, Selection.of(edges));
  }

  @Test
  void edgesOrVerticesAreCountedAsTheProblemAsks() {
    assertThat(check(0, 1).objective()).isEqualByComparingTo("3");
    assertThat(new NodeSteinerTree().check(graph, Selection.of(0, 1)).objective())
        .isEqualByComparingTo("70");
  }

  @Test
  void terminalLeftOutIsNamed() {
    assertThatThrownBy(() -> check(0)).hasMessageContaining("connect 'a' and 'c'");
  }

  @Test
  void cycleIsRejected() {
    assertThatThrownBy(() -> check(0, 1, 2)).hasMessageContaining("closes a cycle");
  }

  @Test
  void edgeApartFromTheTreeIsRejected() {
    assertThatThrownBy(() -> check(2, 3)).hasMessageContaining("connect 'a' and 'x'");
  }
}
