package greedy.solver.setcover.submodular;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.Selection;
import greedy.model.submodular.SubmodularInstance;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It starts from Wolsey's picks, and so keeps their guarantee. For the built-in
 * functions, Lagrangian prices then give a far better bound and guide further greedy runs. Last,
 * any function's picks are rebuilt bit by bit.
 */
@Component
public final class AutoSubmodularCover implements Solver<SubmodularInstance, Selection> {
  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "submodular-cover";
  }

  @Override
  public String description() {
    return "Greedy, then pruning and repeated rebuilding. Never worse than wolsey. For the built-in functions it is guided by Lagrangian prices, with a bound that approaches that of the linear programme.";
  }

  @Override
  public String citation() {
    return "L. W. Jacobs and M. J. Brusco, A local-search heuristic for large set-covering problems, 1995";
  }

  @Override
  public void solve(SubmodularInstance instance, Run<Selection> run) {
    var greedy = new GreedyRun(instance, run);
    if (!greedy.submit() || run.shouldStop()) {
      return;
    }
    Picks picks = greedy.picks();
    long greedyWork = picks.work();
    var incumbent = new Incumbent(instance, picks, run);
    picks.prune();
    incumbent.consider(picks.toArray(), picks.cost());
    // Greedy does worst where many small items each just beat one large one.
    greedy.widestLeftOut().ifPresent(picks::force);
    incumbent.consider(picks.toArray(), picks.cost());
    if (!run.shouldStop()) {
      new Improver(instance, incumbent, greedyWork, run).improve();
    }
  }
}
