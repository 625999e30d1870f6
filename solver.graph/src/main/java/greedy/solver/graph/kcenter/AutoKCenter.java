package greedy.solver.graph.kcenter;

import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.points.Centers;
import greedy.model.points.Siting;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The default solver. It starts from the farthest-first traversal, and so keeps its guarantee, and
 * moves the centers to the middle of their clusters. Where it can afford to, it then searches for
 * covers at smaller radii, and for packings that rule radii out.
 */
@Component
public final class AutoKCenter implements Solver<Siting, Centers> {
  private static final long CHECK_STEPS = 1_500_000_000;

  @Override
  public String id() {
    return DEFAULT;
  }

  @Override
  public String problem() {
    return "k-center";
  }

  @Override
  public String description() {
    return "Farthest-first, then recentering and a covering search on the radius. Never worse than gonzalez, with a bound near that of the covering programme.";
  }

  @Override
  public String citation() {
    return "D. Chen and R. Chen, New relaxation-based algorithms for the optimal solution of the continuous and discrete p-center problems, 2009";
  }

  @Override
  public void solve(Siting siting, Run<Centers> run) {
    Ground ground = Ground.of(siting, Crew.of(run));
    Optional<FarthestFirst> first = Gonzalez.traverse(ground, CHECK_STEPS, run);
    if (first.isPresent() && siting.freeCenters() > 0 && !run.shouldStop()) {
      var improvement = new Improvement(first.get(), ground, run);
      improvement.improveOnce(first.get());
      if (run.isTimed()) {
        improvement.improveUntilStopped();
      }
    }
  }
}
