package greedy.commands;

import greedy.api.Extension;
import greedy.api.Format;
import greedy.engine.Catalog;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(description = "List the installed file formats.")
final class FormatsCommand extends Listing {
  FormatsCommand(Console console) {
    super(console);
  }

  @Override
  List<Map<String, @Nullable Object>> entries(Catalog catalog) {
    return catalog.formats().stream()
        .map(
            format -> {
              Map<String, @Nullable Object> entry = entry(format);
              entry.put("problems", problemsOf(format.service(), catalog));
              return entry;
            })
        .toList();
  }

  @Override
  Class<? extends Extension> kind() {
    return Format.class;
  }

  @Override
  List<String> columns() {
    return List.of("id");
  }

  /** The ids of the problems that can be posed from what a format reads. */
  static List<String> problemsOf(Format<?> format, Catalog catalog) {
    return catalog.problems().stream()
        .filter(problem -> problem.service().dataTypes().contains(format.dataType()))
        .map(problem -> problem.service().id())
        .toList();
  }
}
