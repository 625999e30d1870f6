package greedy.shell;

import greedy.commands.Commands;
import greedy.commands.Console;
import greedy.engine.Catalog;
import greedy.engine.Installed;
import java.util.List;
import java.util.Map;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import picocli.CommandLine;

/** Completes commands, options, files and the ids of whatever is installed now. */
record Completion(Console console) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> words = suggestions(line.words().subList(0, line.wordIndex()), line.word());
    if (words.isEmpty()) {
      new Completers.FileNameCompleter().complete(reader, line, candidates);
    }
    words.forEach(word -> candidates.add(new Candidate(word)));
  }

  /** What may follow these words; nothing where a file belongs. */
  private List<String> suggestions(List<String> before, String typed) {
    Map<String, CommandLine> commands = new Commands(console).parserFor(before).getSubcommands();
    CommandLine command = before.isEmpty() ? null : commands.get(before.get(0));
    if (command == null) {
      return before.isEmpty() ? List.copyOf(commands.keySet()) : List.of();
    }
    if (typed.startsWith("-")) {
      return List.copyOf(command.getCommandSpec().optionsMap().keySet());
    }
    Catalog catalog = console.engine().catalog();
    return switch (before.get(before.size() - 1)) {
      case "solve", "solvers", "describe" -> ids(catalog.problems());
      case "--solver" -> ids(catalog.solvers(before.get(1)));
      case "--format" -> ids(catalog.formats());
      default -> List.of();
    };
  }

  private static List<String> ids(List<? extends Installed<?>> services) {
    return services.stream().map(installed -> installed.service().id()).toList();
  }
}
