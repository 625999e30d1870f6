package greedy.model.jobs;

import greedy.model.Selection;
import greedy.model.structure.IntList;
import greedy.model.structure.Order;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Where and when jobs start: a list of placements, by machine and then by time. Machines are
 * numbered from 0. Immutable, and not necessarily feasible.
 */
public final class Schedule {
  private final int[] jobs;
  private final int[] machines;
  private final long[] starts;

  private Schedule(int[] jobs, int[] machines, long[] starts) {
    int[] byStart = Order.ascending(jobs.length, at -> starts[at]);
    int[] byMachine = Order.ascending(jobs.length, at -> machines[byStart[at]]);
    int[] order = Arrays.stream(byMachine).map(at -> byStart[at]).toArray();
    this.jobs = Arrays.stream(order).map(at -> jobs[at]).toArray();
    this.machines = Arrays.stream(order).map(at -> machines[at]).toArray();
    this.starts = Arrays.stream(order).mapToLong(at -> starts[at]).toArray();
  }

  /** How many placements there are. */
  public int size() {
    return jobs.length;
  }

  /** The job of the placement at a position. */
  public int job(int position) {
    return jobs[position];
  }

  /** The machine of the placement at a position. */
  public int machine(int position) {
    return machines[position];
  }

  /** The start, in ticks, of the placement at a position. */
  public long start(int position) {
    return starts[position];
  }

  /** The jobs placed, in the order of the placements. */
  public Selection jobs() {
    return Selection.of(jobs);
  }

  /** Collects placements in any order. */
  public static final class Builder {
    private final IntList jobs = new IntList();
    private final IntList machines = new IntList();
    private final LongStream.Builder starts = LongStream.builder();

    /** Adds a placement. */
    public Builder add(int job, int machine, long start) {
      jobs.add(job);
      machines.add(machine);
      starts.add(start);
      return this;
    }

    /** The schedule. A builder builds once. */
    public Schedule build() {
      return new Schedule(jobs.toArray(), machines.toArray(), starts.build().toArray());
    }
  }
}
