package greedy.solver.setcover.superstring;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Result;
import greedy.model.strings.Strings;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;
import greedy.testkit.SuperstringOracle;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AutoSuperstringTest extends SolverContract<Strings, String> {
  @Override
  protected Solver<Strings, String> solver() {
    return new AutoSuperstring();
  }

  @Override
  protected Oracle<Strings> oracle() {
    return new SuperstringOracle();
  }

  @Test
  void escapesTheWorstCaseOfGreedyAndProvesIt() {
    Result result = solve(GreedyMergeTest.worstCase());
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("24");
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void periodicStringsAreBoundedByOneOfEachCycle() {
    String[] texts =
        Stream.of("ab", "ba", "cd", "dc", "ef", "fe")
            .map(unit -> unit.repeat(10))
            .toArray(String[]::new);
    Result result = solve(GreedyMergeTest.request(texts));
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("63");
    assertThat(result.bound().orElseThrow()).isEqualByComparingTo("60");
  }
}
