package greedy.solver.graph.kcenter;

import greedy.model.Selection;
import greedy.model.points.Lineup;
import greedy.model.points.Space;
import greedy.search.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A coverage that measures as few distances as it can.
 *
 * <p>A point that has a center nearer than some other point has cannot be the farthest. So each
 * point meets the centers in order, and only until one is nearer than a floor: the distance of the
 * farthest point of a sample. The few that stay above the floor are the contenders. When none is
 * left the floor falls, and points go on where they stopped. A center that is more than twice as
 * far from a point's server as the point is, is passed over unmeasured.
 *
 * <p>All distances here are separations.
 */
final class SpaceCoverage implements Coverage {
  private static final int SAMPLE = 256;
  private static final int STEPS_PER_POINT = 10;

  /** A whole panel is measured as fast as a third of it one by one. */
  private static final int PANEL_SPEED = 3;

  /** Only so many centers are passed over, because that takes a table of their pairs. */
  private static final int MOST_SHIELDED = 2048;

  private static final int POINTS_PER_POLL = 1 << 13;

  private final Space space;
  private final int stepsPerDistance;
  private final Crew crew;
  private final Lineup centers;

  /** A point nearer than shields[a][b] to center a is nearer to it than to the later center b. */
  private final double[][] shields;

  /** For each point, how many centers it has met, and the nearest of these with its distance. */
  private final int[] met;

  private final int[] servers;
  private final double[] distances;

  /** All the points that are not known to be below the floor, ascending. */
  private final int[] contenders;

  private int contenderCount;
  private double floor;
  private int farthest = -1;
  private long steps;

  SpaceCoverage(Space space, int stepsPerDistance, int expectedCenters, Crew crew) {
    this.space = space;
    this.stepsPerDistance = stepsPerDistance;
    this.crew = crew;
    centers = new Lineup(space);
    shields = new double[Math.min(MOST_SHIELDED, Math.min(expectedCenters, space.size()))][];
    met = new int[space.size()];
    servers = new int[space.size()];
    contenders = new int[space.size()];
    distances = new double[space.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  @Override
  public void add(int center) {
    int position = centers.size();
    if (position < shields.length) {
      double[] separations = new double[position];
      centers.measureAll(center, separations);
      for (int earlier = 0; earlier < position; earlier++) {
        shields[earlier][position] = space.halfway(separations[earlier]);
      }
      shields[position] = new double[shields.length];
      steps += (long) position * stepsPerDistance;
    }
    centers.add(center);
    farthest = -1;
  }

  @Override
  public int farthest() {
    if (farthest < 0) {
      farthest = centers.size() == 0 ? 0 : farthestContender();
    }
    if (farthest < 0) {
      lowerFloor();
      // Without a contender, every point is at distance 0.
      farthest = Math.max(0, farthestContender());
    }
    return farthest;
  }

  @Override
  public double radius() {
    return centers.size() == 0 ? Double.POSITIVE_INFINITY : space.distanceAt(distances[farthest()]);
  }

  @Override
  public Selection servers() {
    farthest();
    return Selection.of(servers);
  }

  @Override
  public void serveFromNearest(Budget budget) {
    for (int first = 0; first < met.length && budget.remains(); first += POINTS_PER_POLL) {
      int[] points =
          IntStream.range(first, Math.min(met.length, first + POINTS_PER_POLL)).toArray();
      budget.spend(crew.share(points.length, (from, to) -> meetCenters(points, from, to, 0)));
    }
  }

  @Override
  public long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Drops the contenders that new centers take below the floor; -1 if none is left. */
  private int farthestContender() {
    steps += crew.share(contenderCount, (from, to) -> meetCenters(contenders, from, to, floor));
    int kept = 0;
    int best = -1;
    for (int at = 0; at < contenderCount; at++) {
      int point = contenders[at];
      if (distances[point] >= floor) {
        contenders[kept++] = point;
        best = best < 0 || distances[point] > distances[best] ? point : best;
      }
    }
    contenderCount = kept;
    return best;
  }

  private void lowerFloor() {
    int[] sample = new int[Math.min(SAMPLE, met.length / 8 + 1)];
    Arrays.setAll(sample, at -> (int) ((at + 0.5) * met.length / sample.length));
    steps += meetCenters(sample, 0, sample.length, 0) + met.length;
    floor = Double.MIN_VALUE;
    for (int point : sample) {
      floor = Math.max(floor, distances[point]);
    }
    for (int point = 0; point < distances.length; point++) {
      if (distances[point] >= floor) {
        contenders[contenderCount++] = point;
      }
    }
  }

  /** Has some points meet centers until one is nearer than a limit. Returns the steps taken. */
  private long meetCenters(int[] points, int from, int to, double limit) {
    var meeting = new Meeting();
    long taken = (long) STEPS_PER_POINT * (to - from);
    for (int at = from; at < to; at++) {
      int point = points[at];
      while (met[point] < centers.size() && distances[point] >= limit) {
        taken += meeting.withNextPanel(point);
      }
    }
    return taken;
  }

  /** Room for one thread to measure a point against a panel of centers. */
  private final class Meeting {
    private final int[] positions = new int[Lineup.PANEL];
    private final int[] unshielded = new int[Lineup.PANEL];
    private final double[] separations = new double[Lineup.PANEL];

    /** Has a point meet the centers up to the end of a panel. Returns the steps taken. */
    long withNextPanel(int point) {
      int from = met[point];
      int to = centers.endOfPanel(from);
      met[point] = to;
      int most = (to - from) / PANEL_SPEED;
      int count = gatherUnshielded(point, from, to, most);
      if (count > most) {
        centers.measurePanel(point, from, separations);
        int first = from % Lineup.PANEL;
        int nearest = nearestBetween(first, first + to - from, distances[point]);
        if (nearest >= 0) {
          serve(point, from - first + nearest, separations[nearest]);
        }
      } else if (count > 0) {
        space.separations(point, unshielded, count, separations);
        int nearest = nearestBetween(0, count, distances[point]);
        if (nearest >= 0) {
          serve(point, positions[nearest], separations[nearest]);
        }
      }
      return (long) count * stepsPerDistance + to - from;
    }

    /** Counts the centers that could be nearer than the point's server, up to one over the most. */
    private int gatherUnshielded(int point, int from, int to, int most) {
      if (to > shields.length) {
        return most + 1;
      }
      double[] shield = shields[servers[point]];
      double distance = distances[point];
      int count = 0;
      for (int position = from; position < to; position++) {
        if (shield[position] <= distance) {
          positions[count] = position;
          unshielded[count] = centers.get(position);
          if (++count > most) {
            break;
          }
        }
      }
      return count;
    }

    /** Where the least separation is, if it is below a limit; or else -1. */
    private int nearestBetween(int from, int to, double limit) {
      int nearest = -1;
      double least = limit;
      for (int at = from; at < to; at++) {
        if (separations[at] < least) {
          nearest = at;
          least = separations[at];
        }
      }
      return nearest;
    }

    private void serve(int point, int position, double separation) {
      distances[point] = separation;
      servers[point] = position;
    }
  }
}
