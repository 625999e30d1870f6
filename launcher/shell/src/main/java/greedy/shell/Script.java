package greedy.shell;

import greedy.commands.Exit;
import java.util.Iterator;

/** Runs statements as their lines arrive, up to the first error. */
record Script(Interpreter interpreter, String name) {
  /** Returns the exit status. */
  int run(Iterator<String> lines) {
    try {
      int read = 0;
      while (lines.hasNext()) {
        int first = ++read;
        var statement = new StringBuilder(lines.next());
        while (Interpreter.isUnfinished(statement.toString()) && lines.hasNext()) {
          statement.append('\n').append(lines.next());
          read++;
        }
        interpreter.execute(statement.toString(), name + ", line " + first + ": ");
      }
      return Exit.OK;
    } catch (Ending ending) {
      return ending.status();
    }
  }
}
