package greedy.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.commands.Commands;
import greedy.commands.Console;
import greedy.commands.Exit;
import greedy.engine.Engine;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Offers the commands in Gogo's scope {@code greedy}. Strings keep a name such as 007 as typed. */
@Component(
    service = GogoCommands.class,
    property = {
      "osgi.command.scope=greedy",
      "osgi.command.function=solve",
      "osgi.command.function=verify",
      "osgi.command.function=problems",
      "osgi.command.function=solvers",
      "osgi.command.function=formats",
      "osgi.command.function=describe",
      "osgi.command.function=help",
      "osgi.command.function=echo",
      "osgi.command.function=exit"
    })
public final class GogoCommands {
  private final Engine engine;

  /** Takes the engine that the commands use. */
  @Activate
  public GogoCommands(@Reference Engine engine) {
    this.engine = engine;
  }

  /** Solves an instance. */
  public void solve(String... args) {
    execute("solve", args);
  }

  /** Checks a saved result. */
  public void verify(String... args) {
    execute("verify", args);
  }

  /** Lists the problems. */
  public void problems(String... args) {
    execute("problems", args);
  }

  /** Lists the solvers. */
  public void solvers(String... args) {
    execute("solvers", args);
  }

  /** Lists the formats. */
  public void formats(String... args) {
    execute("formats", args);
  }

  /** Explains a service. */
  public void describe(String... args) {
    execute("describe", args);
  }

  /** Shows the help of all commands, or of one. */
  public void help(String... args) {
    if (args.length == 0) {
      execute("--help");
    } else {
      execute(args[0], "--help");
    }
  }

  /** Prints its arguments. */
  public void echo(String... args) {
    System.out.println(String.join(" ", args));
  }

  /** Leaves the shell or script, with the status given or 0. */
  @SuppressWarnings("DoNotCallSuggester") // Gogo calls it, and throwing is its purpose.
  public void exit(String... args) {
    throw new Outcome.Ending(
        new Outcome(args.length == 0 ? Exit.OK : Integer.parseInt(args[0]), true));
  }

  private void execute(String command, String... args) {
    // Gogo redirects the standard streams of each command's thread, which is how pipes work.
    var console =
        new Console(
            engine,
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(System.err, false, UTF_8),
            Optional.empty());
    int status =
        new Commands(console)
            .execute(Stream.concat(Stream.of(command), Stream.of(args)).toArray(String[]::new));
    if (status != Exit.OK) {
      throw new Outcome.Ending(new Outcome(status, false));
    }
  }
}
