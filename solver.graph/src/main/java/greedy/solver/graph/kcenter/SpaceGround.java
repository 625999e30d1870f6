package greedy.solver.graph.kcenter;

import greedy.model.points.Points;
import greedy.model.points.Siting;
import greedy.model.points.Space;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import java.util.Arrays;

/** The ground of points with coordinates or a table of distances. */
record SpaceGround(Siting siting, Space space, Crew crew) implements Ground {
  private static final int STEPS_BESIDE_AXES = 4;

  @Override
  public Coverage newCoverage() {
    return new SpaceCoverage(space, stepsPerDistance(), siting.k(), crew);
  }

  @Override
  public Site nearestPermitted(int point) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int site = 0; site < space.size(); site++) {
      double separation = siting.mayBeCenter(site) ? space.separation(point, site) : least;
      if (separation < least) {
        nearest = site;
        least = separation;
      }
    }
    return nearest < 0 ? Site.NONE : new Site(nearest, space.distanceAt(least));
  }

  @Override
  public Ball ball(int point, double limit, Budget budget) {
    double separationLimit = space.separationAt(limit);
    var sites = new IntList();
    for (int site = 0; site < space.size(); site++) {
      if (space.separation(point, site) < separationLimit && siting.mayBeCenter(site)) {
        sites.add(site);
      }
    }
    budget.spend(ballSteps());
    int[] near = sites.toArray();
    return new Ball(
        near, Arrays.stream(measure(point, near, budget)).map(space::distanceAt).toArray());
  }

  @Override
  public double[] measure(int source, int[] members, Budget budget) {
    double[] separations = new double[members.length];
    space.separations(source, members, members.length, separations);
    budget.spend((long) members.length * stepsPerDistance());
    return separations;
  }

  @Override
  public long passSteps() {
    return (long) space.size() * stepsPerDistance();
  }

  @Override
  public long ballSteps() {
    return passSteps();
  }

  private int stepsPerDistance() {
    return STEPS_BESIDE_AXES + (space instanceof Points points ? points.dimensions() / 2 : 0);
  }
}
