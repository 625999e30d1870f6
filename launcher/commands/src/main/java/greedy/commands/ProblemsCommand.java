package greedy.commands;

import greedy.api.Extension;
import greedy.api.Problem;
import greedy.engine.Catalog;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(description = "List the installed problems.")
final class ProblemsCommand extends Listing {
  ProblemsCommand(Console console) {
    super(console);
  }

  @Override
  List<Map<String, @Nullable Object>> entries(Catalog catalog) {
    return catalog.problems().stream()
        .map(
            problem -> {
              Map<String, @Nullable Object> entry = entry(problem);
              entry.put("goal", problem.service().goal().name().toLowerCase(Locale.ROOT));
              return entry;
            })
        .toList();
  }

  @Override
  Class<? extends Extension> kind() {
    return Problem.class;
  }

  @Override
  List<String> columns() {
    return List.of("id");
  }
}
