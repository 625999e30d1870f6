package greedy.shell;

import greedy.api.Format;
import greedy.commands.Commands;
import greedy.commands.Console;
import greedy.commands.Plugins;
import greedy.engine.Catalog;
import greedy.engine.Installed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes commands, options, variables, files and the ids of whatever is installed now. */
record Completion(Console console, Interpreter interpreter) implements Completer {
  /** A command starts after any of these. */
  private static final Pattern SEPARATOR = Pattern.compile("[={(|]|&&|\\|\\||.*;");

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    int start = line.wordIndex();
    while (start > 0 && !SEPARATOR.matcher(line.words().get(start - 1)).matches()) {
      start--;
    }
    suggestions(line.words().subList(start, line.wordIndex()), line.word())
        .ifPresentOrElse(
            words -> words.forEach(word -> candidates.add(new Candidate(word))),
            () -> new Completers.FileNameCompleter().complete(reader, line, candidates));
  }

  /** What may follow these words; empty where a file belongs. */
  private Optional<List<String>> suggestions(List<String> before, String typed) {
    if (typed.startsWith("$")) {
      return Optional.of(interpreter.variables().stream().map(name -> "$" + name).toList());
    }
    if (before.isEmpty() || before.equals(List.of("help"))) {
      return Optional.of(interpreter.commands());
    }
    CommandSpec command = new Commands(console).parserFor(before).getCommandSpec();
    var positionals = new ArrayList<String>();
    OptionSpec awaiting = null;
    for (String word : before) {
      CommandLine subcommand = command.subcommands().get(word);
      if (awaiting != null) {
        awaiting = null;
      } else if (subcommand != null) {
        command = subcommand.getCommandSpec();
      } else if (word.startsWith("--")) {
        OptionSpec option = command.optionsMap().get(word);
        awaiting = option != null && option.arity().max() > 0 ? option : null;
      } else {
        positionals.add(word);
      }
    }
    if (command.parent() == null) {
      return Optional.empty();
    }
    if (awaiting != null) {
      return valuesOf(awaiting, positionals);
    }
    if (typed.startsWith("-")) {
      return Optional.of(List.copyOf(command.optionsMap().keySet()));
    }
    for (var parameter : command.positionalParameters()) {
      if (parameter.index().contains(positionals.size())) {
        return valuesOf(parameter, positionals);
      }
    }
    return Optional.of(List.copyOf(command.subcommands().keySet()));
  }

  private Optional<List<String>> valuesOf(ArgSpec argument, List<String> positionals) {
    Catalog catalog = console.engine().catalog();
    String problem = positionals.isEmpty() ? "" : positionals.get(0);
    String label = argument.paramLabel();
    if (label.matches("(FILE|RESULT|JAR).*")) {
      return Optional.empty();
    }
    Stream<String> values =
        switch (argument instanceof OptionSpec option ? option.longestName() : label) {
          case "PROBLEM" -> ids(catalog.problems());
          case "NAME" -> allIds(catalog);
          case "PLUGIN" ->
              console.plugins().stream()
                  .flatMap(all -> all.list().stream())
                  .map(Plugins.Entry::name);
          case "--solver" -> ids(catalog.solvers(problem));
          case "--format" ->
              catalog.findProblem(problem).stream()
                  .flatMap(found -> catalog.formats(found.service().dataTypes()).stream())
                  .map(Format::id);
          default -> Stream.empty();
        };
    return Optional.of(values.distinct().toList());
  }

  private static Stream<String> allIds(Catalog catalog) {
    return Stream.concat(
        ids(catalog.formats()),
        ids(catalog.problems())
            .flatMap(id -> Stream.concat(Stream.of(id), ids(catalog.solvers(id)))));
  }

  private static Stream<String> ids(List<? extends Installed<?>> services) {
    return services.stream().map(installed -> installed.service().id());
  }
}
