package greedy.testkit.maxcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.graph.Graph;
import greedy.problems.maxcut.FrustratedCycles;
import greedy.testkit.CertificateContract;
import greedy.testkit.MaxCutOracle;
import greedy.testkit.Oracle;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FrustratedCyclesTest extends CertificateContract<Graph> {
  @Override
  protected Certificate<Graph> certificate() {
    return new FrustratedCycles();
  }

  @Override
  protected Oracle<Graph> oracle() {
    return new MaxCutOracle();
  }

  @Override
  protected Witness arbitraryWitness(Graph graph, Random random) {
    int[] edges =
        graph.edgeCount() == 0
            ? new int[0]
            : random.ints(random.nextInt(2, 5), 0, graph.edgeCount()).toArray();
    return cycle(random.nextDouble(20), edges);
  }

  @Test
  void triangleCostsEveryCutOneEdge() {
    assertThat(certificate().check(triangle(1), cycle(1, 0, 1, 2)))
        .isEqualTo(new Certificate.Bound(BigDecimal.valueOf(2)));
  }

  @Test
  void overloadIsPaidBack() {
    assertThat(certificate().check(triangle(1), cycle(2, 0, 1, 2)))
        .isEqualTo(new Certificate.Bound(BigDecimal.valueOf(4)));
  }

  @Test
  void rejectsOpenAndUnfrustratedCycles() {
    assertThatThrownBy(() -> certificate().check(triangle(1), cycle(1, 0)))
        .hasMessageContaining("open");
    assertThatThrownBy(() -> certificate().check(triangle(-1), cycle(1, 0, 1, 2)))
        .hasMessageContaining("even number");
  }

  private static Graph triangle(int lastWeight) {
    return new Graph.Builder()
        .edge("a", "b", 1)
        .edge("b", "c", 1)
        .edge("c", "a", lastWeight)
        .build();
  }

  private static Witness cycle(double price, int... edges) {
    return Witness.of("frustrated-cycles")
        .with("edges", edges)
        .with("lengths", edges.length)
        .with("prices", price);
  }
}
