package greedy.solver.steiner.spanningtree;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.engine.Result;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.model.graph.SpanningTreeInstance;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;
import greedy.testkit.SpanningTreeOracle;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KruskalTest extends SolverContract<SpanningTreeInstance, Selection> {
  @Override
  protected Solver<SpanningTreeInstance, Selection> solver() {
    return new Kruskal();
  }

  @Override
  protected Oracle<SpanningTreeInstance> oracle() {
    return new SpanningTreeOracle();
  }

  private static Request request(Graph graph) {
    return Request.of("spanning-tree", Dataset.of(graph));
  }

  @Property(tries = 200, seed = "1")
  void isAlwaysProvedOptimal(@ForAll long seed) {
    assertThat(solve(oracle().draw(new Random(seed))).status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void heaviestTreeTakesANegativeEdgeThatItNeedsAndNoLoop() {
    var graph = new Graph.Builder().edge("a", "b", 3).edge("b", "c", -2).edge("c", "c", 9).build();
    assertThat(solve(request(graph).option("maximum", true)).objective().orElseThrow())
        .isEqualByComparingTo("1");
  }

  @Test
  void disconnectedGraphGivesAForest() {
    Result result =
        solve(request(new Graph.Builder().edge("a", "b", 1).edge("c", "d", 2).vertex("e").build()));

    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("3");
    assertThat(result.solution().get("components")).isEqualTo(3);
  }

  @Test
  void weightsThatRoundAlikeAreToldApart() {
    var graph =
        new Graph.Builder().edge("a", "b", 3e-9).edge("a", "b", 2e-9).edge("b", "c", 1e18).build();
    assertThat(solve(request(graph)).objective().orElseThrow())
        .isEqualByComparingTo("1000000000000000000.000000002");
  }
}
