package greedy.commands;

import static java.util.Objects.requireNonNull;

import greedy.api.Parameter;
import greedy.api.Problem;
import greedy.api.Solver;
import greedy.engine.Catalog;
import greedy.engine.Installed;
import greedy.engine.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that the installed services add to a command, once its problem is known. */
final class ProblemOptions {
  /** A command that takes a problem and its options. */
  interface User {
    ProblemOptions problemOptions();
  }

  private final Catalog catalog;
  private final Map<String, OptionSpec> added = new LinkedHashMap<>();

  ProblemOptions(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Adds the options of the first problem that the words name. */
  void addTo(CommandSpec command, List<String> words) {
    var problems = new HashMap<String, Problem<?, ?>>();
    catalog.problems().forEach(problem -> problems.put(problem.service().id(), problem.service()));
    Optional<String> named = words.stream().filter(problems::containsKey).findFirst();
    if (named.isEmpty()) {
      // The fault to report is the problem, not the options that would have been its own.
      command.parser().unmatchedArgumentsAllowed(true);
      return;
    }
    List<? extends Solver<?, ?>> solvers =
        catalog.solvers(named.get()).stream().map(Installed::service).toList();
    for (Parameter<?> parameter :
        catalog.parameters(requireNonNull(problems.get(named.get())), solvers)) {
      if (command.findOption(parameter.name()) == null) {
        OptionSpec option = optionOf(parameter);
        command.addOption(option);
        added.put(parameter.name(), option);
      }
    }
  }

  /** Copies the options that were given to a request. */
  void applyTo(Request request) {
    added.forEach(
        (name, option) -> {
          if (!option.originalStringValues().isEmpty()) {
            request.option(name, option.<Object>getValue());
          }
        });
  }

  /** The files that the options may name, as {@code FILE} or {@code @FILE}. */
  Stream<Path> files() {
    return added.values().stream()
        .flatMap(option -> option.originalStringValues().stream())
        .map(text -> Path.of(text.replaceFirst("^@", "")))
        .filter(Files::exists);
  }

  /** The help for an option, with its default. */
  static String helpOf(Parameter<?> parameter) {
    return parameter.description()
        + parameter
            .defaultText()
            .filter(unused -> !parameter.isFlag())
            .map(text -> " Default: " + text + ".")
            .orElse("");
  }

  private static OptionSpec optionOf(Parameter<?> parameter) {
    OptionSpec.Builder option =
        OptionSpec.builder("--" + parameter.name())
            .description(helpOf(parameter).replace("%", "%%"));
    return parameter.isFlag()
        ? option.type(boolean.class).build()
        : option.type(String.class).paramLabel(parameter.label()).build();
  }
}
