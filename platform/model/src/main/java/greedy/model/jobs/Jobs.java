package greedy.model.jobs;

import greedy.model.Names;
import greedy.model.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Named jobs, numbered from 0. A job runs unbroken for its duration, starts no earlier than its
 * release and ends by its deadline. Times are in ticks of the {@link Timeline}. Immutable.
 */
public final class Jobs {
  /** No time or duration is larger in magnitude, so their differences are exact as doubles. */
  public static final long MOST_TICKS = 1L << 52;

  private final Names names;
  private final long[] releases;
  private final long[] deadlines;
  private final long[] durations;
  private final Weights weights;
  private final Timeline timeline;

  /** Copies the arrays, which hold an entry for each name. Durations must be positive. */
  public Jobs(
      Names names,
      long[] releases,
      long[] deadlines,
      long[] durations,
      Weights weights,
      Timeline timeline) {
    this.names = names;
    this.releases = ticks(releases, names.size(), -MOST_TICKS);
    this.deadlines = ticks(deadlines, names.size(), -MOST_TICKS);
    this.durations = ticks(durations, names.size(), 1);
    this.weights = weights;
    this.timeline = timeline;
    if (weights.size() != names.size()) {
      throw new IllegalArgumentException("each job needs one weight");
    }
  }

  /** The names of the jobs. */
  public Names names() {
    return names;
  }

  /** How many jobs there are. */
  public int count() {
    return names.size();
  }

  /** The earliest time at which a job may start. */
  public long release(int job) {
    return releases[job];
  }

  /** The latest time at which a job may end. */
  public long deadline(int job) {
    return deadlines[job];
  }

  /** How long a job runs; at least 1. */
  public long duration(int job) {
    return durations[job];
  }

  /** The latest time at which a job may start. */
  public long latestStart(int job) {
    return deadlines[job] - durations[job];
  }

  /** Whether a job is no longer than its window. */
  public boolean fits(int job) {
    return release(job) <= latestStart(job);
  }

  /** What each job is worth if it runs. */
  public Weights weights() {
    return weights;
  }

  /** How the user writes times. */
  public Timeline timeline() {
    return timeline;
  }

  private static long[] ticks(long[] given, int count, long least) {
    long[] copy = given.clone();
    if (copy.length != count || Arrays.stream(copy).anyMatch(t -> t < least || t > MOST_TICKS)) {
      throw new IllegalArgumentException(
          "each job needs two times and a positive duration, all within " + MOST_TICKS);
    }
    return copy;
  }

  /** Builds jobs whose times are whole numbers, as a Java program has them. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final LongStream.Builder releases = LongStream.builder();
    private final LongStream.Builder deadlines = LongStream.builder();
    private final LongStream.Builder durations = LongStream.builder();
    private final Weights.Builder weights = new Weights.Builder();

    /** Adds a job, whose name must be new. */
    public Builder add(String name, long release, long deadline, long duration, double weight) {
      names.add(name);
      releases.add(release);
      deadlines.add(deadline);
      durations.add(duration);
      weights.add(BigDecimal.valueOf(weight));
      return this;
    }

    /** The jobs. A builder builds once. */
    public Jobs build() {
      return new Jobs(
          Names.of(names),
          releases.build().toArray(),
          deadlines.build().toArray(),
          durations.build().toArray(),
          weights.build(),
          Timeline.numbers(0));
    }
  }
}
