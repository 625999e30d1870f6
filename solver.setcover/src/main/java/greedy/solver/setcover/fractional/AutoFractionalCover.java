package greedy.solver.setcover.fractional;

import greedy.api.Parameter;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.sets.SetSystem;
import greedy.model.sets.Shares;
import greedy.search.Budget;
import greedy.solver.setcover.Coverable;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver: a restarted primal-dual method. It keeps the guarantee of multiplicative
 * weights by going on until its own bound proves as much, and runs them should that take too long.
 */
@Component
public final class AutoFractionalCover implements Solver<SetSystem, Shares> {
  private static final long STEPS = 300_000_000;

  /** Small instances get fewer steps than the above, and large ones more. */
  private static final long MOST_PASSES = 20_000;

  private static final long LEAST_PASSES = 80;

  /** Doubles cannot bring cost and bound closer than this ratio. */
  private static final double CLOSED = 1 + 1e-10;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "fractional-set-cover";
  }

  @Override
  public String description() {
    return "A restarted primal-dual method on the sets that look promising. It has the guarantee of multiplicative-weights, and usually ends far closer to the optimum.";
  }

  @Override
  public String citation() {
    return "H. Lu and J. Yang, Restarted Halpern PDHG for linear programming, 2024";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Accuracy.EPSILON);
  }

  @Override
  public void solve(SetSystem system, Run<Shares> run) {
    Accuracy accuracy = run.arguments().get(Accuracy.EPSILON);
    if (Coverable.refute(system, run)) {
      return;
    }
    Program whole = Program.of(system);
    var bracket = new Bracket(whole, run);
    var restarts = new Restarts(whole, bracket);
    long size = whole.size();
    Budget usual = Budget.of(run, Math.min(STEPS, MOST_PASSES * size) + LEAST_PASSES * size);
    improve(restarts, bracket, usual, CLOSED);
    // A little under the ratio, since the bracket's sums are rounded.
    double ratio = accuracy.ratio(system) - 1e-6;
    if (!bracket.isWithin(ratio) && !run.shouldStop()) {
      improve(restarts, bracket, Budget.of(run, accuracy.rounds(system) * size), ratio);
    }
    if (bracket.isWithin(ratio)) {
      accuracy.claim(system, run);
    } else if (!run.shouldStop()) {
      new WeightedPicks(system, accuracy).submit(run);
    }
    if (run.isTimed() && !run.shouldStop()) {
      run.inParallel(
          worker ->
              improve(
                  restarts.stretched(1 + 3 * worker), bracket, Budget.untilStopped(run), CLOSED));
    }
  }

  /** Runs a round, and more until the budget ends or the cost is within a ratio of the bound. */
  private static void improve(Restarts restarts, Bracket bracket, Budget budget, double ratio) {
    do {
      restarts.round(budget);
      bracket.submit();
    } while (budget.remains() && !bracket.isWithin(ratio));
  }
}
