package greedy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One whole process, from its start to its end.
 *
 * @param megabytes its peak resident memory, as Linux reports it
 * @param finished false if it was stopped at the time limit
 */
record Measurement(double seconds, long megabytes, boolean finished) {
  private static final int LIMIT_SECONDS = 120;
  private static final int SAMPLE_MILLIS = 5;

  /** Solves a file with the launcher's default settings. */
  static Measurement ofSolve(String problemAndOptions, Path file, String solver)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of("./greedy", "solve"));
    command.addAll(List.of(problemAndOptions.split(" ")));
    command.addAll(List.of(file.toString(), "--solver", solver));
    return of(command);
  }

  /** Runs a class of this package in a JVM of its own, with as much heap as the launcher allows. */
  static Measurement ofJava(Class<?> main, String... args)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return of(
        Stream.concat(
                Stream.of(
                    java,
                    "-XX:MaxRAMPercentage=75",
                    "-cp",
                    System.getProperty("java.class.path"),
                    main.getName()),
                Stream.of(args))
            .toList());
  }

  private static Measurement of(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long peak = 0;
    while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
      if (System.nanoTime() - start > LIMIT_SECONDS * 1e9) {
        process.destroyForcibly().waitFor();
        return new Measurement(LIMIT_SECONDS, peak / 1024, false);
      }
    }
    if (process.exitValue() != 0) {
      throw new IOException(command + " exited with status " + process.exitValue());
    }
    return new Measurement((System.nanoTime() - start) / 1e9, peak / 1024, true);
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("[^0-9]", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s%.1f s, %,d MB", finished ? "" : "stopped at ", seconds, megabytes);
  }
}
