package greedy.solver.graph.kcenter;

import greedy.model.points.Siting;
import greedy.search.Budget;

/**
 * What the solvers ask about distances, which are those of a space or sums of units on a graph.
 * Belongs to one thread.
 */
interface Ground {
  /** A point that may be a center, and its distance from another. */
  record Site(int point, double distance) {
    static final Site NONE = new Site(-1, Double.POSITIVE_INFINITY);
  }

  /** The points that may be centers and are nearer to some point than a limit, with how near. */
  @SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared or changed.
  record Ball(int[] sites, double[] distances) {}

  /** A ground that works on the calling thread alone. */
  static Ground of(Siting siting) {
    return of(siting, Crew.ALONE);
  }

  static Ground of(Siting siting, Crew crew) {
    return siting.map(
        space -> new SpaceGround(siting, space, crew), graph -> new GraphGround(siting, graph));
  }

  Siting siting();

  /** A coverage without centers. */
  Coverage newCoverage();

  /** The nearest point that may be a center, for a point that may not. */
  Site nearestPermitted(int point);

  Ball ball(int point, double limit, Budget budget);

  /**
   * For each member of a cluster, a number that grows with its distance from a source. On a graph,
   * paths stay within the cluster.
   */
  double[] measure(int source, int[] members, Budget budget);

  /** About how many steps it takes to find the distance from one point to all. */
  long passSteps();

  /** About how many steps a ball takes. */
  long ballSteps();
}
