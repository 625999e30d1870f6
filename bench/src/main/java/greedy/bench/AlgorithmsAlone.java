package greedy.bench;

import greedy.engine.Dataset;
import greedy.engine.Engine;
import greedy.engine.Request;
import greedy.engine.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Greedy and JGraphT on a graph that is already in memory. Ours includes its checks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class AlgorithmsAlone {
  /** Small enough for JGraphT's Steiner tree to finish. */
  private static final int VERTICES = 40_000;

  /** The algorithm to measure. */
  @Param public Rival rival;

  private final Engine engine = Engine.onClassPath();
  private Dataset ours;
  private Rival.Loaded theirs;

  /** Reads the graph for both sides. */
  @Setup
  public void load() throws IOException {
    Path file = rival.generator.file(VERTICES);
    ours = engine.read(Request.of(rival.problem, file));
    theirs = Rival.Loaded.from(file);
  }

  /** Solves and checks. */
  @Benchmark
  public Result greedy() {
    return engine.solve(Request.of(rival.problem, ours).solver(rival.solver()));
  }

  /** Solves. */
  @Benchmark
  public double jgrapht() {
    return rival.solve(theirs);
  }

  static void run() throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run();
    Bench.headings("Solver", "Greedy", "JGraphT", "Times faster");
    for (Rival each : Rival.values()) {
      double greedy = millis(results, each, "greedy");
      double jgrapht = millis(results, each, "jgrapht");
      Bench.row(
          "`" + each.solver() + "`",
          Math.round(greedy) + " ms",
          Math.round(jgrapht) + " ms",
          Bench.ratio(jgrapht, greedy));
    }
  }

  private static double millis(Collection<RunResult> results, Rival rival, String method) {
    return results.stream()
        .filter(
            result ->
                result.getParams().getBenchmark().endsWith(method)
                    && result.getParams().getParam("rival").equals(rival.name()))
        .mapToDouble(result -> result.getPrimaryResult().getScore())
        .findFirst()
        .orElseThrow();
  }
}
