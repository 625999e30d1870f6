package greedy.search;

/**
 * Whether an algorithm may go on. It lets one piece of code serve as a named solver, which always
 * finishes, and as a phase that gives up when its {@link Budget} ends.
 */
@FunctionalInterface
public interface Allowance {
  /** Never says no. */
  Allowance UNLIMITED = steps -> true;

  /** Counts work done, and returns whether more may follow. */
  boolean spend(long steps);

  /** Lasts as long as a budget does. */
  static Allowance of(Budget budget) {
    return steps -> {
      budget.spend(steps);
      return budget.remains();
    };
  }
}
