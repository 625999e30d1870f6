package greedy.solver.graph.kcenter;

import greedy.api.Guarantee;
import greedy.api.Run;
import greedy.api.Solver;
import greedy.api.Witness;
import greedy.model.points.Centers;
import greedy.model.points.Points;
import greedy.model.points.Siting;
import greedy.model.points.Space;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The algorithm of Gonzalez (1985): start anywhere, and add the point that is farthest from the
 * centers until there are k. The next farthest point gives the radius, and completes the witness.
 *
 * <p>At most twice the optimum in a metric, and three times if points are excluded. It measures at
 * most nk distances; on a graph, it runs at most k searches.
 */
@Component
public final class Gonzalez implements Solver<Siting, Centers> {
  /** The most work for which the stronger of the two witnesses is worth its check. */
  private static final long MOST_CHECK_STEPS = 50_000_000;

  /** Telling whether a table is a metric takes cubic time. */
  private static final int LARGEST_TABLE_TESTED = 1000;

  @Override
  public String id() {
    return "gonzalez";
  }

  @Override
  public String problem() {
    return "k-center";
  }

  @Override
  public String description() {
    return "Adds the point farthest from the centers so far. At most twice the optimum where the triangle inequality holds, and three times if points are excluded. O(nk) distances, and usually far fewer.";
  }

  @Override
  public String citation() {
    return "T. F. Gonzalez, Clustering to minimize the maximum intercluster distance, 1985";
  }

  @Override
  public void solve(Siting siting, Run<Centers> run) {
    traverse(Ground.of(siting, Crew.of(run)), MOST_CHECK_STEPS, run);
  }

  /**
   * Offers the traversal with its proof and guarantee, and returns it unless it leaves nothing to
   * improve.
   */
  static Optional<FarthestFirst> traverse(Ground ground, long checkSteps, Run<Centers> run) {
    Siting siting = ground.siting();
    if (siting.size() == 0) {
      run.offer(Centers.of());
      run.prove(Witness.of("remote-points").with("points", new int[0]));
      return Optional.empty();
    }
    FarthestFirst traversal = FarthestFirst.from(ground);
    boolean isFeasible = Double.isFinite(traversal.radius());
    if (isFeasible) {
      run.offer(traversal.toSolution());
      guarantee(siting).ifPresent(run::claim);
    }
    boolean isOptimal = traversal.radius() <= traversal.remoteness();
    if (isOptimal || traversal.remoteness() > 0) {
      run.prove(Witness.of("remote-points").with("points", traversal.remotestPoint()));
    }
    if (!isOptimal) {
      run.prove(witnessOf(traversal, ground, checkSteps));
    }
    return isFeasible && !isOptimal ? Optional.of(traversal) : Optional.empty();
  }

  /** The strongest witness of a whole traversal whose check takes about so many steps at most. */
  static Witness witnessOf(FarthestFirst traversal, Ground ground, long checkSteps) {
    int[] points = traversal.farthestPoints();
    boolean hasCoordinates = ground.siting().map(Points.class::isInstance, graph -> false);
    boolean isCostly = ground.passSteps() > checkSteps / points.length;
    return Witness.of(hasCoordinates && isCostly ? "separated-points" : "farthest-points")
        .with("points", points);
  }

  private static Optional<Guarantee> guarantee(Siting siting) {
    if (!siting.map(Gonzalez::isKnownMetric, graph -> graph.weights().isExact())) {
      return Optional.empty();
    }
    return Optional.of(
        siting.hasExclusions()
            ? new Guarantee(3, "at most three times the optimum")
            : new Guarantee(2, "at most twice the optimum"));
  }

  private static boolean isKnownMetric(Space space) {
    return (space instanceof Points || space.size() <= LARGEST_TABLE_TESTED) && space.isMetric();
  }
}
