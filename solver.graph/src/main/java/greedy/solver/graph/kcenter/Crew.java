package greedy.solver.graph.kcenter;

import greedy.api.Run;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Shares out work on independent items, so that the outcome is the same on any threads. */
record Crew(Consumer<IntConsumer> inParallel) {
  /** Works on the items from one index to before another. */
  @FunctionalInterface
  interface Task {
    /** Returns the steps taken. */
    long run(int from, int to);
  }

  static final Crew ALONE = new Crew(worker -> worker.accept(0));

  /** Less work than this is done sooner than threads start. */
  private static final long LEAST_SHARED_STEPS = 2_000_000;

  private static final int SHARE = 128;

  static Crew of(Run<?> run) {
    return run.threads() == 1 ? ALONE : new Crew(run::inParallel);
  }

  /** Runs a task on all items below a count, and returns the steps taken. */
  long share(int count, Task task) {
    int first = Math.min(count, SHARE);
    long firstSteps = task.run(0, first);
    if (firstSteps * (count / SHARE) < LEAST_SHARED_STEPS) {
      return firstSteps + task.run(first, count);
    }
    var next = new AtomicInteger(first);
    var steps = new AtomicLong(firstSteps);
    inParallel.accept(
        worker -> {
          for (int from = next.getAndAdd(SHARE); from < count; from = next.getAndAdd(SHARE)) {
            steps.addAndGet(task.run(from, Math.min(count, from + SHARE)));
          }
        });
    return steps.get();
  }
}
