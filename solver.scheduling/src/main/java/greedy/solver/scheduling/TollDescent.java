package greedy.solver.scheduling;

import greedy.model.jobs.Schedule;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.Arrays;

/** Lowers the Lagrangian bound towards that of the time-indexed linear programme. */
final class TollDescent {
  private static final long PASS_STEPS = 200_000;
  private static final long PASS_STEPS_PER_JOB = 4;
  private static final double[] FIRST_SHARES = {0.15, 0.4, 0.65, 0.9};

  private final TollRelaxation relaxation;
  private final Subgradient subgradient;

  /** Starts from the best of a few shares of what a schedule earns over time. */
  TollDescent(Pool jobs, Schedule schedule, Budget budget) {
    relaxation =
        new TollRelaxation(jobs, Grid.within(jobs, PASS_STEPS + PASS_STEPS_PER_JOB * jobs.size()));
    double[] earnings = relaxation.earningsOf(schedule);
    double[] slope = new double[earnings.length];
    double[] best = earnings;
    double bestValue = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < FIRST_SHARES.length && budget.remains(); i++) {
      double share = FIRST_SHARES[i];
      double[] tolls = Arrays.stream(earnings).map(earned -> share * earned).toArray();
      double value = relaxation.evaluate(tolls, slope);
      if (value > bestValue) {
        best = tolls;
        bestValue = value;
      }
    }
    subgradient = new Subgradient(relaxation, best);
  }

  /** Steps until the budget ends, the steps become too short, or the bound meets a schedule. */
  void descend(long earned, Budget budget) {
    while (budget.remains() && !subgradient.hasConverged() && bound() >= earned + 0.99) {
      subgradient.step((double) -earned);
      budget.spend(relaxation.steps());
    }
  }

  /** The best bound, in units and not yet checked. */
  double bound() {
    return -subgradient.value();
  }

  Tolls tolls() {
    return relaxation.toTolls(subgradient.multipliers());
  }

  /** The least that each job pays under those tolls. */
  double[] fares() {
    subgradient.reevaluate();
    return relaxation.fares().clone();
  }
}
