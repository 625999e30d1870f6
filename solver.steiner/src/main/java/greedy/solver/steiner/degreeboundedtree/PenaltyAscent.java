package greedy.solver.steiner.degreeboundedtree;

import greedy.model.graph.DegreeBoundedInstance;
import greedy.search.Budget;
import greedy.search.Subgradient;

/** Raises the Lagrangian bound, and builds a tree from the penalties whenever it has risen. */
final class PenaltyAscent {
  private final DegreeBoundedInstance instance;
  private final Incumbent incumbent;
  private final Penalties relaxation;
  private final Subgradient subgradient;

  PenaltyAscent(DegreeBoundedInstance instance, Incumbent incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    relaxation = new Penalties(instance);
    subgradient = new Subgradient(relaxation, new double[instance.graph().vertexCount()]);
  }

  /** Steps until the budget ends, the steps become too short, or the bound meets the tree. */
  void ascend(Budget budget) {
    while (budget.remains() && !subgradient.hasConverged() && !meetsIncumbent()) {
      budget.spend(relaxation.steps());
      if (subgradient.step(target())) {
        incumbent.consider(Tree.greedy(instance, relaxation.lastOrder()));
        budget.spend(relaxation.steps() / 2);
      }
    }
  }

  /** The best bound, in units and not yet checked. */
  double bound() {
    return subgradient.value();
  }

  double[] penalties() {
    return subgradient.multipliers();
  }

  Candidates candidates() {
    return new Candidates(instance.graph(), penalties(), relaxation.sort(penalties()));
  }

  private boolean meetsIncumbent() {
    return incumbent.tree().isFeasible() && bound() > incumbent.tree().weight() - 0.99;
  }

  /** An overloaded tree may weigh less than the optimum, so the target then keeps ahead. */
  private double target() {
    Tree tree = incumbent.tree();
    double ahead = Math.min(0x1p60, bound() + 1 + Math.abs(bound()) / 10);
    return tree.isFeasible() ? (double) tree.weight() : Math.max((double) tree.weight(), ahead);
  }
}
