package greedy.solver.scheduling.unitscheduling;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.api.Solver;
import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.engine.Result;
import greedy.model.Names;
import greedy.model.Weights;
import greedy.model.jobs.Schedule;
import greedy.model.jobs.UnitJobs;
import greedy.testkit.Oracle;
import greedy.testkit.SolverContract;
import greedy.testkit.UnitSchedulingOracle;
import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatroidSchedulingTest extends SolverContract<UnitJobs, Schedule> {
  @Override
  protected Solver<UnitJobs, Schedule> solver() {
    return new MatroidScheduling();
  }

  @Override
  protected Oracle<UnitJobs> oracle() {
    return new UnitSchedulingOracle();
  }

  private BigDecimal earned(long[] deadlines, long... weights) {
    var jobs = UnitJobs.of(Names.numbered(weights.length), deadlines, Weights.of(weights));
    return solve(Request.of("unit-scheduling", Dataset.of(jobs))).objective().orElseThrow();
  }

  @Property(tries = 200, seed = "1")
  void pricesProveItOptimal(@ForAll long seed) {
    Result result = solve(oracle().draw(new Random(seed)));
    if (((UnitJobs) result.instance()).jobs().weights().isExact()) {
      assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    }
  }

  @Test
  void valuableJobLeavesTheEarlySlotToAnother() {
    assertThat(earned(new long[] {2, 1, 2, 1, 3}, 100, 19, 27, 25, 15)).isEqualByComparingTo("142");
  }

  @Test
  void equalDeadlinesAndWeightsFillTheSlots() {
    assertThat(earned(new long[] {2, 2, 2, 2}, 5, 5, 5, 5)).isEqualByComparingTo("10");
  }

  @Test
  void negativeWeightAndPastDeadlineAreLeftOutAndAFarDeadlineCostsNothing() {
    assertThat(earned(new long[] {3, 0, 1L << 50}, -4, 9, 2)).isEqualByComparingTo("2");
  }
}
