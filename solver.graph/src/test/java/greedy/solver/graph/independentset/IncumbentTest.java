package greedy.solver.graph.independentset;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.model.Weights;
import greedy.model.graph.CoverGraph;
import greedy.model.graph.Graph;
import greedy.solver.graph.Shapes;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class IncumbentTest {
  @Test
  void eachRegionGoesToTheHeavierSet() {
    Graph edges = Shapes.of(4, 0, 1, 2, 3).withVertexWeights(Weights.of(9, 1, 1, 2));
    var reported = new ArrayList<boolean[]>();
    var incumbent =
        new Incumbent(
            WeightedGraph.of(CoverGraph.of(edges)),
            new boolean[] {true, false, true, false},
            set -> reported.add(set.clone()));
    incumbent.merge(new boolean[] {false, true, false, true});
    assertThat(reported).last().isEqualTo(new boolean[] {true, false, false, true});
  }
}
