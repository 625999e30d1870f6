package greedy.solver.graph.kcenter;

import greedy.model.Selection;
import greedy.model.points.Centers;
import greedy.model.structure.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A farthest-first traversal: while there is room, the point farthest from all centers gets one,
 * either itself or, if it is excluded, the nearest point that is not.
 */
final class FarthestFirst {
  private final Ground ground;
  private final Coverage coverage;
  private final IntList centers = new IntList();

  /** Each point that was the farthest in its turn, the last one included. */
  private final IntList farthest = new IntList();

  private int remotest = -1;
  private double remoteness;

  private FarthestFirst(Ground ground) {
    this.ground = ground;
    this.coverage = ground.newCoverage();
  }

  /** Starts from the required centers and these, which may be at most the free ones. */
  static FarthestFirst from(Ground ground, int... start) {
    var traversal = new FarthestFirst(ground);
    IntStream.concat(ground.siting().required().stream(), Arrays.stream(start))
        .distinct()
        .forEach(traversal::open);
    traversal.complete();
    return traversal;
  }

  private void complete() {
    while (coverage.radius() > 0) {
      int point = coverage.farthest();
      Ground.Site site = siteFor(point);
      if (site.distance() >= coverage.radius()) {
        return;
      }
      farthest.add(point);
      if (centers.size() == ground.siting().k()) {
        return;
      }
      open(site.point());
    }
  }

  /** All centers, the required ones first. */
  int[] centers() {
    return centers.toArray();
  }

  /** The centers that are not required. */
  int[] freeCenters() {
    return Arrays.copyOfRange(centers(), ground.siting().required().size(), centers.size());
  }

  double radius() {
    return coverage.radius();
  }

  Coverage coverage() {
    return coverage;
  }

  /** Each point that was the farthest in its turn. */
  int[] farthestPoints() {
    return farthest.toArray();
  }

  /** The one among them that is farthest from any permitted center, if any is at a distance. */
  int[] remotestPoint() {
    return remotest < 0 ? new int[0] : new int[] {remotest};
  }

  /** That point's distance, which no radius can be below. */
  double remoteness() {
    return remoteness;
  }

  Centers toSolution() {
    return new Centers(Selection.of(centers()), coverage.servers());
  }

  private Ground.Site siteFor(int point) {
    if (ground.siting().mayBeCenter(point)) {
      return new Ground.Site(point, 0);
    }
    Ground.Site site = ground.nearestPermitted(point);
    if (site.distance() > remoteness) {
      remotest = point;
      remoteness = site.distance();
    }
    return site;
  }

  private void open(int center) {
    centers.add(center);
    coverage.add(center);
  }
}
