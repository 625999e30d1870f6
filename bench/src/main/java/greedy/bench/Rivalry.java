package greedy.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Greedy and JGraphT as whole processes. Ours also hash the input and check a certificate. */
final class Rivalry {
  private static final int VERTICES = 1_000_000;

  private Rivalry() {}

  static void run(Pattern only) throws IOException, InterruptedException {
    Bench.headings("Solver", "Greedy", "JGraphT", "Times faster", "Times less memory");
    for (Rival rival : Rival.values()) {
      if (only.matcher(rival.solver()).find()) {
        Path file = rival.generator.file(VERTICES);
        Measurement ours = Measurement.ofSolve(rival.problem, file, rival.solver());
        Measurement theirs = Measurement.ofJava(Rival.class, rival.name(), file.toString());
        String over = theirs.finished() ? "" : "over ";
        Bench.row(
            "`" + rival.solver() + "`",
            ours,
            theirs,
            over + Bench.ratio(theirs.seconds(), ours.seconds()),
            over + Bench.ratio((double) theirs.megabytes(), (double) ours.megabytes()));
      }
    }
  }
}
