package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.submodular.SubmodularInstance;
import org.osgi.service.component.annotations.Component;

/**
 * The greedy algorithm of Wolsey (1982): take the item that costs least per gain, until the target
 * is reached. Gains count only up to the target, and are evaluated lazily.
 *
 * <p>At most H(g) times the optimum, where g is the largest gain in whole units.
 */
@Component
public final class Wolsey implements Solver<SubmodularInstance, Selection> {
  @Override
  public String id() {
    return "wolsey";
  }

  @Override
  public String problem() {
    return "submodular-cover";
  }

  @Override
  public String description() {
    return "Takes the item that costs least per gain. At most H(g) times the optimum, for a largest gain of g whole units. O(M log m) for coverage by M memberships of m sets; in general at most m evaluations for each pick, and mostly far fewer.";
  }

  @Override
  public String citation() {
    return "L. A. Wolsey, An analysis of the greedy algorithm for the submodular set covering problem, 1982";
  }

  @Override
  public void solve(SubmodularInstance instance, Run<Selection> run) {
    new GreedyRun(instance, run).submit();
  }
}
