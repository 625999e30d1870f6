package greedy.solver.graph.kcenter;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.points.Centers;

/** The best centers and the best bound so far, shared by all threads. */
final class Incumbent {
  private final Run<Centers> run;
  private int[] freeCenters;
  private volatile double radius;
  private volatile double bound;

  /** Starts from a traversal that was offered already. */
  Incumbent(FarthestFirst first, Run<Centers> run) {
    this.run = run;
    freeCenters = first.freeCenters();
    radius = first.radius();
    bound = first.remoteness();
  }

  /** Keeps and offers a traversal's centers if they are the best so far. */
  void consider(FarthestFirst traversal) {
    synchronized (this) {
      if (traversal.radius() >= radius) {
        return;
      }
      freeCenters = traversal.freeCenters();
      radius = traversal.radius();
    }
    run.offer(traversal.toSolution());
  }

  /** Offers a packing that proves a higher bound. Only one thread does so. */
  void prove(Witness packing) {
    bound = packing.multiplier("radius");
    run.prove(packing);
  }

  synchronized int[] freeCenters() {
    return freeCenters.clone();
  }

  double radius() {
    return radius;
  }

  double bound() {
    return bound;
  }

  boolean isOptimal() {
    return bound >= radius;
  }
}
