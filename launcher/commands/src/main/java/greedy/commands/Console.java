package greedy.commands;

import greedy.engine.Catalog;
import greedy.engine.Engine;
import greedy.engine.Listener;
import greedy.engine.io.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a command works with.
 *
 * @param engine solves and verifies
 * @param out takes results
 * @param err takes notes, progress and errors
 * @param shell the shell, where one can be started
 */
public record Console(Engine engine, PrintWriter out, PrintWriter err, Optional<Shell> shell)
    implements Listener {
  @Override
  public void note(String message) {
    tell("note: " + message);
  }

  /** Reports an error in one line. */
  public void error(@Nullable String message) {
    tell("greedy: " + message);
  }

  Catalog catalog() {
    return engine.catalog();
  }

  void printJson(Object data) throws IOException {
    Json.write(data, out);
  }

  private void tell(String line) {
    err.println(Layout.printable(line));
    err.flush();
  }
}
