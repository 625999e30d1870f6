package greedy.solver.setcover.superstring;

import greedy.api.Run;
import greedy.search.Budget;
import greedy.search.Subgradient;

/** Raises the bound from some pieces by subgradient steps. */
final class PriceAscent {
  private final Overlaps overlaps;
  private final Subgradient subgradient;
  private double proved;

  PriceAscent(Overlaps overlaps, double[] start) {
    this.overlaps = overlaps;
    subgradient = new Subgradient(new OverlapRelaxation(overlaps), start);
  }

  /** Steps towards the length of a known superstring, and proves the bound if it has risen. */
  void climb(long length, Budget budget, Run<?> run) {
    while (budget.remains() && !subgradient.hasConverged() && bound() < length) {
      subgradient.step((double) length);
      budget.spend(4 * overlaps.size());
    }
    if (bound() > proved) {
      proved = bound();
      run.prove(Assignment.witnessOf(overlaps, subgradient.multipliers()));
    }
  }

  /** Lengths are whole, but a value just above a whole number may be so by rounding alone. */
  private double bound() {
    return Math.ceil(subgradient.value() - 1e-3);
  }
}
