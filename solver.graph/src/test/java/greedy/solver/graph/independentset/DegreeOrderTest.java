package greedy.solver.graph.independentset;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import greedy.solver.graph.Shapes;
import org.junit.jupiter.api.Test;

class DegreeOrderTest extends GreedySetContract {
  @Override
  protected Solver<CoverGraph, Selection> solver() {
    return new DegreeOrder();
  }

  @Test
  void degreesAreSortedOnlyOnce() {
    assertThat(solve(MinDegreeTest.pathWithItsMiddleFirst()).objective().orElseThrow())
        .isEqualByComparingTo("3");
  }

  @Test
  void onlyNeighboursAlreadyTakenShutAVertexOut() {
    assertThat(solve(Shapes.cycle(4)).objective().orElseThrow()).isEqualByComparingTo("2");
    assertThat(solve(Shapes.cycle(30)).objective().orElseThrow()).isEqualByComparingTo("15");
  }
}
