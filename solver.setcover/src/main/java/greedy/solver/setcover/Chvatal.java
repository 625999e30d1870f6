package greedy.solver.setcover;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import org.osgi.service.component.annotations.Component;

/**
 * The greedy algorithm of Johnson (1974), Lovász (1975) and Chvátal (1979): take the set that costs
 * least per new element, until all are covered.
 *
 * <p>At most H(s) times the optimum, where s is the size of the largest set. For M memberships it
 * takes O(M log m) time, and O(M) when all costs are equal.
 */
@Component
public final class Chvatal implements Solver<SetSystem, Selection> {
  @Override
  public String id() {
    return "chvatal";
  }

  @Override
  public String problem() {
    return "set-cover";
  }

  @Override
  public String description() {
    return "Takes the set that costs least per new element. At most H(s) times the optimum, for a largest set of s elements. With equal costs and n elements it also takes at most ceil(z ln n) sets, where z is the fractional optimum. O(M log m) for M memberships of m sets, and O(M) with equal costs.";
  }

  @Override
  public String citation() {
    return "V. Chvátal, A greedy heuristic for the set-covering problem, 1979";
  }

  @Override
  public void solve(SetSystem system, Run<Selection> run) {
    if (!Coverable.refute(system, run)) {
      GreedyCover.of(system).submit(run);
    }
  }
}
