package example.knapsack;

import greedy.api.Solver;
import greedy.model.Selection;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;

class BestRatioTest extends SolverContract<Knapsack, Selection> {
  @Override
  protected Solver<Knapsack, Selection> solver() {
    return new BestRatio();
  }

  @Override
  protected Oracle<Knapsack> oracle() {
    return new KnapsackOracle();
  }
}
