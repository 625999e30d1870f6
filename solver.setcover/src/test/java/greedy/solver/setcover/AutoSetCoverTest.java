package greedy.solver.setcover;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.engine.Result;
import greedy.model.Rows;
import greedy.model.Selection;
import greedy.model.Weights;
import greedy.model.sets.SetSystem;
import greedy.testkit.Oracle;
import greedy.testkit.SetCoverOracle;
import greedy.testkit.SolverContract;
import org.junit.jupiter.api.Test;

class AutoSetCoverTest extends SolverContract<SetSystem, Selection> {
  @Override
  protected Solver<SetSystem, Selection> solver() {
    return new AutoSetCover();
  }

  @Override
  protected Oracle<SetSystem> oracle() {
    return new SetCoverOracle();
  }

  @Test
  void escapesTheHarmonicWorstCaseAndProvesIt() {
    Result result = solve(Request.of("set-cover", Dataset.of(ChvatalTest.harmonicWorstCase())));
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("13");
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void elementInNoSetIsNamed() {
    Result result =
        solve(
            Request.of(
                "set-cover",
                Dataset.of(SetSystem.numbered(2, Rows.of(new int[] {0}), Weights.ones(1)))));
    assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
    assertThat(result.remark()).contains("element '2' is in no set");
  }
}
