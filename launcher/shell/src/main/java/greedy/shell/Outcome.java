package greedy.shell;

import greedy.commands.Console;
import greedy.commands.Exit;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;

/**
 * How a piece of script ended.
 *
 * @param status the exit status
 * @param leaving whether it asked to leave the shell
 */
record Outcome(int status, boolean leaving) {
  /** Ends a script early, since Gogo stops only at an exception. */
  static final class Ending extends RuntimeException {
    private final transient Outcome outcome;

    Ending(Outcome outcome) {
      super("exit status " + outcome.status(), null, false, false);
      this.outcome = outcome;
    }
  }

  /** Runs a script up to its first error, which it reports. */
  static Outcome of(CommandSession session, String script, Console console) {
    try {
      Object value = session.execute(script);
      if (value != null) {
        console.out().println(session.format(value, Converter.INSPECT));
        console.out().flush();
      }
      return new Outcome(Exit.OK, false);
    } catch (Ending ending) {
      return ending.outcome;
    } catch (Exception e) {
      console.error(e.getMessage() == null ? e.toString() : e.getMessage());
      return new Outcome(Exit.BAD_INPUT, false);
    }
  }
}
