package greedy.solver.graph.vertexcover;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.engine.Result;
import greedy.model.Selection;
import greedy.model.Weights;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import greedy.solver.graph.Shapes;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;
import greedy.testkit.VertexCoverOracle;
import org.junit.jupiter.api.Test;

class MaxDegreeTest extends SolverContract<CoverGraph, Selection> {
  @Override
  protected Solver<CoverGraph, Selection> solver() {
    return new MaxDegree();
  }

  @Override
  protected Oracle<CoverGraph> oracle() {
    return new VertexCoverOracle();
  }

  /** A star whose leaves weigh 12 / 4, 12 / 3, 12 / 2 and 12, and whose hub weighs just more. */
  static Request harmonicWorstCase() {
    Graph star = Shapes.star(5).withVertexWeights(Weights.of(13, 3, 4, 6, 12));
    return Request.of("vertex-cover", Dataset.of(star));
  }

  @Test
  void harmonicWorstCaseIsReached() {
    Result result = solve(harmonicWorstCase());
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("25");
    assertThat(result.guarantee().orElseThrow().statement()).contains("H(4)");
    assertThat(result.bound().orElseThrow()).isEqualByComparingTo("13");
  }
}
