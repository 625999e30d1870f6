package greedy.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.osgi.framework.BundleException;

/** The entry point. The system property {@code greedy.app} names the folder of the installation. */
public final class Main {
  private static final Set<String> SHELL_COMMANDS = Set.of("shell", "run");
  private static final int FAILED = 1;

  private Main() {}

  /** Runs one command line. */
  public static void main(String[] args) {
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    var err = new PrintWriter(System.err, true, UTF_8);
    var interruption = Interruption.ofCurrentThread();
    int status = FAILED;
    try (var platform =
        Platform.start(Path.of(System.getProperty("greedy.app")), runtimeFor(args))) {
      status = platform.commands().run(out, err, args);
    } catch (IOException | BundleException e) {
      err.println("greedy: cannot start: " + e);
    } finally {
      interruption.finish(status);
    }
    System.exit(status);
  }

  /** The least set of bundles that serves a command line, by the name of its bndrun file. */
  private static String runtimeFor(String[] args) {
    if (args.length > 0 && SHELL_COMMANDS.contains(args[0])) {
      return "shell";
    }
    return Arrays.stream(args).anyMatch(arg -> arg.startsWith("--report")) ? "report" : "core";
  }
}
