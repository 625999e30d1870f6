package greedy.problems.connecteddominatingset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConnectedDominatingSetTest {
  private final ConnectedDominatingSet problem = new ConnectedDominatingSet();
  private final Graph path =
      new Graph.Builder().edge("a", "b", 1).edge("b", "c", 1).edge("c", "d", 1).build();

  @Test
  void undominatedVertexIsNamed() {
    assertThatThrownBy(() -> problem.check(path, Selection.of(1)))
        .hasMessage("vertex 'd' is not dominated");
  }

  @Test
  void dominatingSetInTwoPartsIsRejected() {
    assertThatThrownBy(() -> problem.check(path, Selection.of(0, 2)))
        .hasMessage("no path of chosen vertices joins 'a' and 'c'");
  }

  @Test
  void cycleNeedsTheDegreePrice() {
    var cycle = new Graph.Builder();
    IntStream.range(0, 30).forEach(v -> cycle.edge("v" + v, "v" + (v + 1) % 30, 1));
    Witness witness =
        Witness.of("domination-prices").with("prices", new double[30]).with("degree-price", 1);
    assertThat(new DominationPrices().check(cycle.build(), witness))
        .isEqualTo(new Certificate.Bound(BigDecimal.valueOf(28)));
  }
}
