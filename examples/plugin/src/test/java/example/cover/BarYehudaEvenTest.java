package example.cover;

import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.graph.CoverGraph;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;
import greedy.testkit.VertexCoverOracle;

class BarYehudaEvenTest extends SolverContract<CoverGraph, Selection> {
  @Override
  protected Solver<CoverGraph, Selection> solver() {
    return new BarYehudaEven();
  }

  @Override
  protected Oracle<CoverGraph> oracle() {
    return new VertexCoverOracle();
  }
}
