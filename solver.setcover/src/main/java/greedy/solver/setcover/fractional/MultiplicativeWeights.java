package greedy.solver.setcover.fractional;

import greedy.api.Parameter;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.model.sets.SetSystem;
import greedy.model.sets.Shares;
import greedy.solver.setcover.Coverable;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * The method of Plotkin, Shmoys and Tardos (1995) and Young (1995). An element that is covered c
 * times weighs (1 - ε)^c. Pick a set that is heaviest for its cost, or within 1 - ε of that, until
 * every element is covered N = ⌈2 ln n / ε²⌉ times. A set's share is its picks over N.
 *
 * <p>At most (ε/2 - ln(1 - ε)/ε) / (1 - ε) times the optimum, in O(M N) time for M memberships.
 */
@Component
public final class MultiplicativeWeights implements Solver<SetSystem, Shares> {
  @Override
  public String id() {
    return "multiplicative-weights";
  }

  @Override
  public String problem() {
    return "fractional-set-cover";
  }

  @Override
  public String description() {
    return "Picks sets again and again, by weights that favour the elements covered least. At most about 1 + 2E times the optimum for --epsilon E. O(M log n / E^2) for M memberships over n elements.";
  }

  @Override
  public String citation() {
    return "N. E. Young, Randomized rounding without solving the linear program, 1995";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Accuracy.EPSILON);
  }

  @Override
  public void solve(SetSystem system, Run<Shares> run) {
    Accuracy accuracy = run.arguments().get(Accuracy.EPSILON);
    if (!Coverable.refute(system, run)) {
      new WeightedPicks(system, accuracy).submit(run);
    }
  }
}
