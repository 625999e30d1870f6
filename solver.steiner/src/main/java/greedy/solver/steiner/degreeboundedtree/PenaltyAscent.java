package greedy.solver.steiner.degreeboundedtree;

import greedy.model.graph.DegreeBoundedInstance;
import greedy.model.graph.Graph;
import greedy.search.Budget;
import greedy.search.Subgradient;
import java.util.stream.IntStream;

/**
 * Raises the Lagrangian bound, and builds trees from the penalties on the way. In a dense graph the
 * steps look only at a core of the edges, which grows between rounds.
 */
final class PenaltyAscent {
  /** The best penalties leave many ties, which the rejected ones around them break in new ways. */
  private static final int STEPS_PER_TRIAL = 3;

  private static final int SHORTEST_ROUND_STEPS = 20;
  private static final int LONGEST_ROUND_STEPS = 320;

  private final DegreeBoundedInstance instance;
  private final Incumbent incumbent;
  private final Penalties whole;
  private final Core core;
  private Penalties active;
  private Subgradient subgradient;
  private double[] penalties;
  private double bound;
  private int roundSteps = SHORTEST_ROUND_STEPS;

  PenaltyAscent(DegreeBoundedInstance instance, Incumbent incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    Graph graph = instance.graph();
    whole = new Penalties(instance, IntStream.range(0, graph.edgeCount()).toArray());
    core = new Core(graph);
    penalties = new double[graph.vertexCount()];
    active = Core.isWorthwhile(graph) ? onCoreAt(penalties) : whole;
    subgradient = new Subgradient(this::evaluate, penalties);
    bound = subgradient.value();
  }

  /** Steps until the budget ends, the steps become too short, or the bound meets the tree. */
  void ascend(Budget budget) {
    while (canRise(budget)) {
      for (int step = 1; step <= roundSteps && canRise(budget); step++) {
        budget.spend(active.steps());
        if (subgradient.step(target()) || step % STEPS_PER_TRIAL == 0) {
          incumbent.consider(Tree.greedy(instance, active.lastOrder()));
          budget.spend(active.steps() / 2);
        }
      }
      if (active != whole) {
        renewCore();
        budget.spend(2 * whole.steps());
      }
      if (subgradient.value() > bound) {
        bound = subgradient.value();
        penalties = subgradient.multipliers().clone();
      }
    }
  }

  /** The best bound over all edges, in units and not yet checked. */
  double bound() {
    return bound;
  }

  /** The penalties of that bound. */
  double[] penalties() {
    return penalties;
  }

  Candidates candidates() {
    return new Candidates(instance.graph(), penalties, bound, whole.sort(penalties));
  }

  private double evaluate(double[] trial, double[] slope) {
    return active.evaluate(trial, slope);
  }

  /** The new core holds the minimum spanning tree, so its bound is that of all edges. */
  private void renewCore() {
    double boundOnCore = subgradient.value();
    active = onCoreAt(subgradient.multipliers());
    incumbent.consider(Tree.greedy(instance, whole.lastOrder()));
    subgradient.reevaluate();
    boolean coreWasGood = boundOnCore - subgradient.value() <= 1e-5 * Math.abs(boundOnCore);
    roundSteps =
        coreWasGood
            ? Math.min(LONGEST_ROUND_STEPS, 2 * roundSteps)
            : Math.max(SHORTEST_ROUND_STEPS, roundSteps / 2);
    if (!coreWasGood && subgradient.hasConverged()) {
      subgradient = new Subgradient(this::evaluate, subgradient.multipliers());
    }
  }

  private Penalties onCoreAt(double[] multipliers) {
    return new Penalties(instance, core.grow(whole.sort(multipliers), incumbent.tree().edges()));
  }

  private boolean canRise(Budget budget) {
    Tree tree = incumbent.tree();
    return budget.remains()
        && !subgradient.hasConverged()
        && !(tree.isFeasible() && subgradient.value() > tree.weight() - 0.99);
  }

  /** An overloaded tree may weigh less than the optimum, so the target then keeps ahead. */
  private double target() {
    Tree tree = incumbent.tree();
    double ahead = Math.min(0x1p60, subgradient.value() + 1 + Math.abs(subgradient.value()) / 10);
    return tree.isFeasible() ? (double) tree.weight() : Math.max((double) tree.weight(), ahead);
  }
}
