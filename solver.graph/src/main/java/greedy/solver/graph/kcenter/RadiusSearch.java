package greedy.solver.graph.kcenter;

import greedy.api.Run;
import greedy.model.Weights;
import greedy.model.points.Centers;
import greedy.model.structure.IntList;
import greedy.search.Budget;
import greedy.search.CoverSearch;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Lowers the radius by covering the clients from nearer than it. Points that a cover leaves too far
 * become clients, after Chen and Chen (2009), until a cover serves all points or none is found.
 */
final class RadiusSearch {
  /** By what share of the radius to aim below it, boldly at first. */
  private static final double[] CUTS = {0.1, 0.02, 0.004, 0};

  private static final long SLICE = 20_000;

  private final Ground ground;
  private final Clients clients;
  private final Incumbent incumbent;
  private final Recentering recentering;
  private final SplittableRandom random;
  private final Run<Centers> run;

  RadiusSearch(
      Ground ground,
      Clients clients,
      Incumbent incumbent,
      SplittableRandom random,
      Run<Centers> run) {
    this.ground = ground;
    this.clients = clients;
    this.incumbent = incumbent;
    this.recentering = new Recentering(ground, incumbent);
    this.random = random;
    this.run = run;
  }

  /** Goes on until no cover below the radius is found within so many steps of patience. */
  void descend(long patience, Budget budget) {
    for (double cut : CUTS) {
      boolean isFalling = true;
      while (isFalling) {
        double radius = incumbent.radius() * (1 - cut);
        isFalling = reach(radius, cut == 0 ? patience : patience / CUTS.length, budget);
      }
    }
  }

  /** Tries to serve all points from nearer than a radius, and returns whether that was done. */
  private boolean reach(double radius, long patience, Budget budget) {
    int[] centers = incumbent.freeCenters();
    while (incumbent.radius() >= radius) {
      if (radius <= incumbent.bound() || !budget.remains()) {
        return false;
      }
      var covering = new Covering(ground.siting(), clients.snapshot(), radius, budget);
      Optional<int[]> cover = cover(covering, centers, patience, budget);
      if (cover.isEmpty()) {
        return false;
      }
      FarthestFirst traversal = recentering.traverse(cover.get(), budget);
      if (clients.size() < ground.siting().size() / 2) {
        FarthestFirst moved = recentering.round(traversal, budget);
        centers = moved.freeCenters();
      } else {
        centers = traversal.freeCenters();
      }
      if (incumbent.radius() >= radius) {
        if (clients.isFull()) {
          return false;
        }
        clients.addAll(unserved(traversal, radius, budget), incumbent.radius(), ground, budget);
      }
    }
    return true;
  }

  private Optional<int[]> cover(Covering covering, int[] start, long patience, Budget budget) {
    if (covering.uncoverable().isPresent()) {
      return Optional.empty();
    }
    var search =
        new CoverSearch(
            covering.members(),
            covering.holders(),
            Weights.ones(covering.members().count()).toUnits(),
            covering.setsOf(start),
            ground.siting().freeCenters() + 1L,
            random);
    for (long spent = 0; spent <= patience && budget.remains(); spent += SLICE) {
      budget.spend(SLICE);
      if (search.findCheaper(Budget.of(run, SLICE))) {
        return Optional.of(covering.sitesOf(search.best()));
      }
    }
    return Optional.empty();
  }

  /** Points far apart that are not served within the radius. This uses up the traversal. */
  private int[] unserved(FarthestFirst traversal, double radius, Budget budget) {
    IntList points = IntList.of(traversal.farthestPoints());
    Coverage coverage = traversal.coverage();
    for (int added = 0; added < ground.siting().k() && coverage.radius() >= radius; added++) {
      points.add(coverage.farthest());
      coverage.add(coverage.farthest());
    }
    budget.spend(coverage.takeSteps());
    return points.toArray();
  }
}
