package greedy.search;

import greedy.api.Run;

/**
 * How much longer a phase may work. Work is counted in steps of about one array access, never in
 * time, so that a run without a time limit is repeatable. Belongs to one thread.
 */
public final class Budget {
  private final Run<?> run;
  private final double reserveSeconds;
  private long left;

  private Budget(Run<?> run, long steps, double reserveSeconds) {
    this.run = run;
    this.reserveSeconds = reserveSeconds;
    this.left = steps;
  }

  /** A budget of so many steps, which also ends when the run should stop. */
  public static Budget of(Run<?> run, long steps) {
    return new Budget(run, steps, 0);
  }

  /** A budget that ends only when the run should stop, for timed runs. */
  public static Budget untilStopped(Run<?> run) {
    return new Budget(run, Long.MAX_VALUE, 0);
  }

  /** A budget of this share of the time that a timed run has left. */
  public static Budget ofTimeLeft(Run<?> run, double share) {
    return new Budget(run, Long.MAX_VALUE, (1 - share) * run.secondsLeft());
  }

  /** Counts work done. */
  public void spend(long steps) {
    left -= steps;
  }

  /** Whether the phase may go on. */
  public boolean remains() {
    return left > 0
        && !run.shouldStop()
        && (reserveSeconds == 0 || run.secondsLeft() > reserveSeconds);
  }
}
