package greedy.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** A tiny solve against a JVM that does nothing. */
final class Startup {
  private static final int RUNS = 15;

  private Startup() {}

  /** The JVM that does nothing. */
  public static void main(String[] args) {}

  static void run() throws IOException, InterruptedException {
    double[] bare = new double[RUNS];
    double[] solve = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      bare[run] = Measurement.ofJava(Startup.class).seconds();
      solve[run] =
          Measurement.ofSolve("set-cover", Path.of("examples/stations.csv"), "auto").seconds();
    }
    Bench.headings("Bare JVM", "Tiny solve", "Ratio");
    Bench.row(
        Math.round(1000 * median(bare)) + " ms",
        Math.round(1000 * median(solve)) + " ms",
        Bench.ratio(median(solve), median(bare)));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
