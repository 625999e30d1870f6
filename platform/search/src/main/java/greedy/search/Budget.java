package greedy.search;

import greedy.api.Run;

/**
 * How much longer a phase may work. Work is counted in steps of about one array access, never in
 * time, so that a run without a time limit is repeatable. Belongs to one thread.
 */
public final class Budget {
  private final Run<?> run;
  private long left;

  private Budget(Run<?> run, long steps) {
    this.run = run;
    this.left = steps;
  }

  /** A budget of so many steps, which also ends when the run should stop. */
  public static Budget of(Run<?> run, long steps) {
    return new Budget(run, steps);
  }

  /** A budget that ends only when the run should stop, for timed runs. */
  public static Budget untilStopped(Run<?> run) {
    return new Budget(run, Long.MAX_VALUE);
  }

  /** Counts work done. */
  public void spend(long steps) {
    left -= steps;
  }

  /** Whether the phase may go on. */
  public boolean remains() {
    return left > 0 && !run.shouldStop();
  }
}
