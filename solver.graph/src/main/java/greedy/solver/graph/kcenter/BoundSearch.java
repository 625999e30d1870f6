package greedy.solver.graph.kcenter;

import greedy.api.Witness;
import greedy.model.points.Siting;
import greedy.search.Budget;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bisects for the highest radius that a packing of the clients rules out. */
final class BoundSearch {
  /** Up to so many points, all are clients, which gives the best bound of this kind. */
  private static final int MOST_POINTS_FOR_ALL = 1000;

  private static final double PRECISION = 1e-3;

  private final Ground ground;
  private final Incumbent incumbent;
  private final Clients clients;

  BoundSearch(Ground ground, Clients hardToServe, Incumbent incumbent) {
    this.ground = ground;
    this.incumbent = incumbent;
    this.clients = ground.siting().size() <= MOST_POINTS_FOR_ALL ? new Clients() : hardToServe;
  }

  void raise(Budget budget) {
    Siting siting = ground.siting();
    double low = incumbent.bound();
    double high = incumbent.radius();
    if (siting.size() <= MOST_POINTS_FOR_ALL && low < high) {
      clients.addAll(IntStream.range(0, siting.size()).toArray(), high, ground, budget);
    }
    Optional<Witness> best = Optional.empty();
    while (low < high && budget.remains()) {
      // The last probe is at the top, in the hope of closing the gap.
      double radius = high - low < PRECISION * high ? high : (low + high) / 2;
      var covering = new Covering(siting, clients.snapshot(), radius, budget);
      Optional<Witness> packing = Packing.refute(covering, siting.freeCenters(), budget);
      if (packing.isPresent() && covering.highestRadius() > low) {
        best = packing;
        low = covering.highestRadius();
      } else {
        high = radius == high ? low : covering.longestServed();
      }
    }
    best.ifPresent(incumbent::prove);
  }
}
