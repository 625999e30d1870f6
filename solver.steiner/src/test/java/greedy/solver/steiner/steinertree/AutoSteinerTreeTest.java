package greedy.solver.steiner.steinertree;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Result;
import greedy.model.Selection;
import greedy.model.graph.Graph;
import greedy.solver.steiner.network.Examples;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class AutoSteinerTreeTest extends SteinerTreeContract {
  @Override
  protected Solver<Graph, Selection> solver() {
    return new AutoSteinerTree();
  }

  @Test
  void findsTheHubAndProvesIt() {
    Result result = solve(request(Examples.hubAndChain(5)));
    assertThat(result.objective().orElseThrow()).isEqualByComparingTo("50");
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void timeClosesTheGapThatAscentsLeave() {
    Result quick = solve(request(Examples.evenCorners(3)));
    Result timed = solve(request(Examples.evenCorners(3)).timeLimit(Duration.ofSeconds(20)));
    assertThat(quick.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(timed.status()).isEqualTo(Result.Status.OPTIMAL);
  }
}
