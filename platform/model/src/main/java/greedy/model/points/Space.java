package greedy.model.points;

import greedy.model.Names;

/**
 * Named points, numbered from 0, with a distance between any two. Immutable.
 *
 * <p>A distance is the double that {@link #distance} returns, which is the same on every machine.
 * It is finite, not negative, symmetric, and 0 from a point to itself. Objectives and bounds are
 * exact for these doubles.
 *
 * <p>Code that only compares distances can use {@linkplain #separation separations}, which are in
 * the same order and spare it a root or an arc sine.
 */
public sealed interface Space permits Points, DistanceTable {
  /** No coordinate, and no entry of a table, is larger in magnitude. So nothing overflows. */
  double LARGEST = 1e30;

  /** The names of the points. */
  Names names();

  /** How many points there are. */
  default int size() {
    return names().size();
  }

  /** The distance between two points. */
  default double distance(int point, int other) {
    return distanceAt(separation(point, other));
  }

  /** What the distance is computed from: finite, not negative, symmetric, and 0 to itself. */
  double separation(int point, int other);

  /** The distance at a separation. It is 0 at 0 and never falls as the separation grows. */
  double distanceAt(double separation);

  /**
   * Whether the triangle inequality holds, but for the rounding of doubles. On a table this takes
   * cubic time.
   */
  boolean isMetric();
}
