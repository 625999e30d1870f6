package greedy.solver.graph.independentset;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import greedy.solver.graph.Shapes;
import org.junit.jupiter.api.Test;

class MinDegreeTest extends GreedySetContract {
  @Override
  protected Solver<CoverGraph, Selection> solver() {
    return new MinDegree();
  }

  static Graph pathWithItsMiddleFirst() {
    return Shapes.of(7, 1, 2, 2, 3, 3, 0, 0, 4, 4, 5, 5, 6);
  }

  @Test
  void degreesAreThoseOfWhatRemains() {
    assertThat(solve(pathWithItsMiddleFirst()).objective().orElseThrow()).isEqualByComparingTo("4");
  }
}
