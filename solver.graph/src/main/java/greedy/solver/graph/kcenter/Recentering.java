package greedy.solver.graph.kcenter;

import greedy.model.Rows;
import greedy.model.Selection;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Moves each center to the middle of the points that it serves, as Lloyd's algorithm does for
 * means. A round takes a few passes, so it suits instances of any size.
 */
record Recentering(Ground ground, Incumbent incumbent) {
  private static final int MOST_EXTREMES = 10;
  private static final int ROUNDS_WITHOUT_GAIN = 2;

  /** Runs rounds until the radius stops falling, and returns the best traversal met. */
  FarthestFirst settle(FarthestFirst start, Budget budget) {
    FarthestFirst best = start;
    FarthestFirst current = start;
    for (int idle = 0; idle < ROUNDS_WITHOUT_GAIN && budget.remains(); idle++) {
      current = round(current, budget);
      if (current.radius() < best.radius()) {
        best = current;
        idle = -1;
      }
    }
    return best;
  }

  /** Again and again moves a random center to the farthest point, and lets all settle. */
  void shake(SplittableRandom random, Budget budget) {
    while (budget.remains()) {
      int[] centers = incumbent.freeCenters();
      centers[random.nextInt(centers.length)] = centers[centers.length - 1];
      settle(traverse(Arrays.copyOf(centers, centers.length - 1), budget), budget);
    }
  }

  /** Completes some centers farthest first, and lets the incumbent consider them. */
  FarthestFirst traverse(int[] centers, Budget budget) {
    FarthestFirst traversal = FarthestFirst.from(ground, centers);
    budget.spend(traversal.coverage().takeSteps() + ground.passSteps());
    incumbent.consider(traversal);
    return traversal;
  }

  /** Moves each free center once. */
  FarthestFirst round(FarthestFirst traversal, Budget budget) {
    traversal.coverage().serveFromNearest(budget);
    if (!budget.remains()) {
      return traversal;
    }
    Selection servers = traversal.coverage().servers();
    int[] centers = traversal.freeCenters();
    int required = ground.siting().required().size();
    Rows clusters =
        Rows.grouping(required + centers.length, servers.size(), servers::get, point -> point);
    for (int at = 0; at < centers.length && budget.remains(); at++) {
      centers[at] = middleOf(clusters.stream(required + at).toArray(), centers[at], budget);
    }
    return traverse(centers, budget);
  }

  /**
   * A member whose farthest member is near. Each candidate's farthest member becomes an extreme,
   * and the next candidate is the member nearest to all extremes.
   */
  private int middleOf(int[] members, int center, Budget budget) {
    double[] toExtremes = new double[members.length];
    int best = center;
    double bestReach = Double.POSITIVE_INFINITY;
    int candidate = members.length == 0 ? -1 : center;
    for (int tried = 0; tried < MOST_EXTREMES && candidate >= 0 && budget.remains(); tried++) {
      double[] toCandidate = ground.measure(candidate, members, budget);
      int extreme = largestAt(toCandidate);
      if (toCandidate[extreme] < bestReach) {
        best = candidate;
        bestReach = toCandidate[extreme];
      }
      double[] toExtreme = ground.measure(members[extreme], members, budget);
      candidate = -1;
      double least = bestReach;
      for (int at = 0; at < members.length; at++) {
        toExtremes[at] = Math.max(toExtremes[at], toExtreme[at]);
        if (toExtremes[at] < least && ground.siting().mayBeCenter(members[at])) {
          candidate = members[at];
          least = toExtremes[at];
        }
      }
    }
    return best;
  }

  private static int largestAt(double[] values) {
    int largest = 0;
    for (int at = 1; at < values.length; at++) {
      largest = values[at] > values[largest] ? at : largest;
    }
    return largest;
  }
}
