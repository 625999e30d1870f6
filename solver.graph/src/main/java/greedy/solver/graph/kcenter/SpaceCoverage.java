package greedy.solver.graph.kcenter;

import greedy.model.Selection;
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
  private static final int SAMPLE = 64;
  private static final int BATCH = 4;

  /** Only so many centers are passed over, because that takes a table of their pairs. */
  private static final int MOST_SHIELDED = 2048;

  private static final int POINTS_PER_POLL = 1 << 13;
  private static final double[] NO_SHIELDS = {};

  private final Space space;
  private final int stepsPerDistance;
  private final Crew crew;
  private final int[] centers;
  private int centerCount;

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
    centers = new int[space.size()];
    shields = new double[Math.min(MOST_SHIELDED, Math.min(expectedCenters, space.size()))][];
    met = new int[space.size()];
    servers = new int[space.size()];
    contenders = new int[space.size()];
    distances = new double[space.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  @Override
  public void add(int center) {
    if (centerCount < shields.length) {
      double[] separations = new double[centerCount];
      space.separations(center, centers, centerCount, separations);
      for (int earlier = 0; earlier < centerCount; earlier++) {
        shields[earlier][centerCount] = space.halfway(separations[earlier]);
      }
      shields[centerCount] = new double[shields.length];
      steps += (long) centerCount * stepsPerDistance;
    }
    centers[centerCount++] = center;
    farthest = -1;
  }

  @Override
  public int farthest() {
    if (farthest < 0) {
      farthest = centerCount == 0 ? 0 : farthestContender();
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
    return centerCount == 0 ? Double.POSITIVE_INFINITY : space.distanceAt(distances[farthest()]);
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
    var batch = new Batch();
    long taken = 0;
    for (int at = from; at < to; at++) {
      int point = points[at];
      taken += BATCH - met[point];
      while (met[point] < centerCount && distances[point] >= limit) {
        taken += batch.meetNext(point);
      }
      taken += met[point];
    }
    return taken;
  }

  /** Room for the centers that one thread measures together. */
  private final class Batch {
    private final int[] positions = new int[BATCH];
    private final int[] members = new int[BATCH];
    private final double[] separations = new double[BATCH];

    /** Has a point meet the next centers that could be nearer. Returns the steps of measuring. */
    int meetNext(int point) {
      double[] shield = servers[point] < shields.length ? shields[servers[point]] : NO_SHIELDS;
      double nearest = distances[point];
      int size = 0;
      int next = met[point];
      for (; next < centerCount && size < BATCH; next++) {
        if (next >= shield.length || shield[next] <= nearest) {
          positions[size] = next;
          members[size++] = centers[next];
        }
      }
      met[point] = next;
      space.separations(point, members, size, separations);
      for (int at = 0; at < size; at++) {
        if (separations[at] < distances[point]) {
          distances[point] = separations[at];
          servers[point] = positions[at];
        }
      }
      return size * stepsPerDistance;
    }
  }
}
