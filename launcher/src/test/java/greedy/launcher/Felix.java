package greedy.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.osgi.framework.BundleException;

/** The shipped bundles in a real framework, shared by all tests that leave it unchanged. */
final class Felix {
  static final Path APP = Path.of(System.getProperty("greedy.app"));
  static final Platform SHARED = start();

  record Output(int status, String out, String err) {}

  private Felix() {}

  /** Runs a command line; each argument is given by its text. */
  static Output greedy(Object... args) throws BundleException {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        SHARED
            .commands()
            .run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Output(status, out.toString(), err.toString());
  }

  private static Platform start() {
    try {
      return Platform.start(APP, "shell");
    } catch (IOException | BundleException e) {
      throw new IllegalStateException(e);
    }
  }
}
