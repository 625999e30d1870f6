package greedy.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import greedy.api.BadInputException;
import greedy.commands.Commands;
import greedy.commands.Console;
import greedy.commands.Plugins;
import greedy.commands.Variables;
import greedy.engine.Engine;
import greedy.engine.Result;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Offers the commands in Gogo's scope {@code greedy}. Each is a {@link Function}, to which Gogo
 * hands the arguments as they were typed; for a method it would turn 007 into 7.
 */
@Component(service = {})
public final class GogoCommands {
  private static final String SHELL_HELP =
      """

      In the shell:
        g = read vertex-cover roads.csv     keep an instance
        r = solve vertex-cover $g           keep a result
        $r objective                        also status, bound, gap, seconds, solution, save FILE
        each [1 2 3] { solve max-cut $g --seed $it }
        echo WORD...    help COMMAND    exit [STATUS]
        lb, install, update, scr:list       Felix's own; felix:help lists them all
      Tab completes. Ctrl-C ends a solve with its best answer. Ctrl-D leaves.""";

  private final Engine engine;
  private final Plugins plugins;
  private final ExecutorService writers = Executors.newCachedThreadPool();

  /** Registers the commands. The framework unregisters them when this bundle stops. */
  @Activate
  public GogoCommands(BundleContext context, @Reference Engine engine, @Reference Plugins plugins) {
    this.engine = engine;
    this.plugins = plugins;
    var functions = new HashMap<String, Function>();
    for (String name : names()) {
      functions.put(name, (session, arguments) -> execute(session, List.of(name, arguments)));
    }
    functions.put("help", this::help);
    functions.put("echo", GogoCommands::echo);
    functions.put("each", GogoCommands::each);
    functions.put("exit", GogoCommands::exit);
    // Felix's own cd would move the globs but not the files that commands open.
    functions.put(
        "cd",
        (session, arguments) -> {
          throw new BadInputException(
              "the working folder is fixed; start the shell where you need it");
        });
    functions.forEach(
        (name, function) ->
            context.registerService(
                Function.class,
                function,
                FrameworkUtil.asDictionary(
                    Map.of(
                        CommandProcessor.COMMAND_SCOPE,
                        "greedy",
                        CommandProcessor.COMMAND_FUNCTION,
                        name))));
  }

  @Deactivate
  void deactivate() {
    writers.shutdown();
  }

  private Set<String> names() {
    var silent = new PrintWriter(Writer.nullWriter());
    return new Commands(new Console(engine, silent, silent).inShell(new Variables())).names();
  }

  private @Nullable Object execute(CommandSession session, List<?> line) {
    var variables = new Variables();
    String[] words = new Words(variables).of(line).toArray(String[]::new);
    // Each command has streams of its own, which is how pipes and redirection work.
    Process process = Process.Utils.current();
    var console =
        new Console(
            engine,
            steady(process.out()),
            steady(process.err()),
            Optional.empty(),
            Optional.of(plugins),
            Optional.of(variables));
    Cancellation.of(session).run(() -> new Commands(console).execute(words));
    return variables
        .outcome()
        .map(
            value ->
                value instanceof Result result
                    ? Interpreter.shown(session, new KeptResult(result))
                    : value)
        .orElse(null);
  }

  private PrintWriter steady(PrintStream stream) {
    return new PrintWriter(new SteadyStream(stream, writers), false, UTF_8);
  }

  private @Nullable Object help(CommandSession session, List<Object> topic) throws Exception {
    if (topic.isEmpty()) {
      execute(session, List.of("--help"));
      return echo(session, List.of(SHELL_HELP));
    }
    String name = String.valueOf(topic.get(0));
    if (names().contains(name)) {
      return execute(session, List.of(topic, "--help"));
    }
    return session.get("greedy:" + name) == null
        ? ((Function) session.get("felix:help")).execute(session, topic)
        : echo(session, List.of(SHELL_HELP.strip()));
  }

  private static @Nullable Object echo(CommandSession session, List<Object> words) {
    Cancellation.of(session).requireNotCancelled();
    String line =
        words.stream().map(String::valueOf).collect(joining(" ", "", System.lineSeparator()));
    Process.Utils.current().out().writeBytes(line.getBytes(UTF_8));
    return null;
  }

  private static @Nullable Object each(CommandSession session, List<Object> arguments)
      throws Exception {
    if (arguments.isEmpty() || !(arguments.get(arguments.size() - 1) instanceof Function body)) {
      throw new BadInputException("usage: each ITEM... { COMMAND $it }");
    }
    for (Object argument : arguments.subList(0, arguments.size() - 1)) {
      for (Object item : itemsOf(argument)) {
        Cancellation.of(session).requireNotCancelled();
        body.execute(session, Collections.singletonList(item));
      }
    }
    return null;
  }

  private static List<?> itemsOf(@Nullable Object argument) {
    return argument instanceof Collection<?> items
        ? items.stream().flatMap(item -> itemsOf(item).stream()).toList()
        : Collections.singletonList(argument);
  }

  @SuppressWarnings("UnusedVariable") // Gogo fixes the signature.
  private static Object exit(CommandSession session, List<Object> arguments) {
    String status = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
    if (!status.matches("[0-9]{1,2}|1[0-9]{2}|2[0-4][0-9]|25[0-5]")) {
      throw new BadInputException("exit " + status + ": expected a status from 0 to 255");
    }
    throw Ending.exit(Integer.parseInt(status));
  }
}
