package greedy.commands;

import greedy.api.Extension;
import greedy.api.Parameter;
import greedy.engine.Catalog;
import greedy.engine.Installed;
import greedy.engine.io.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that lists services, as a table or as JSON. */
abstract class Listing implements Callable<Integer> {
  private final Console console;

  @Option(names = "--json", description = "Print the list as JSON.")
  private boolean json;

  Listing(Console console) {
    this.console = console;
  }

  /** An object for each service. */
  abstract List<Map<String, @Nullable Object>> entries(Catalog catalog);

  /** The kind of service listed. */
  abstract Class<? extends Extension> kind();

  /** The fields that the table shows before the summary. */
  abstract List<String> columns();

  @Override
  public final Integer call() throws IOException {
    List<Map<String, @Nullable Object>> entries = entries(console.catalog());
    console
        .catalog()
        .defects(kind())
        .forEach(
            (bundle, defect) -> console.note("a service of " + bundle + " is left out: " + defect));
    if (json) {
      console.printJson(entries);
    } else {
      Layout.printTable(entries.stream().map(this::row).toList(), console.out());
    }
    return Exit.OK;
  }

  /** The fields that every service has. */
  static Map<String, @Nullable Object> entry(Installed<?> installed) {
    Extension service = installed.service();
    return Json.object(
        "id",
        service.id(),
        "description",
        service.description(),
        "bundle",
        installed.bundle(),
        "options",
        service.parameters().stream().map(Listing::option).toList());
  }

  private static Map<String, @Nullable Object> option(Parameter<?> parameter) {
    return Json.object(
        "name",
        parameter.name(),
        "label",
        parameter.label(),
        "description",
        parameter.description(),
        "default",
        parameter.defaultText().orElse(null));
  }

  private List<String> row(Map<String, @Nullable Object> entry) {
    String summary = String.valueOf(entry.get("description")).split("(?<=\\.)\\s", 2)[0];
    return Stream.concat(
            columns().stream().map(column -> String.valueOf(entry.get(column))), Stream.of(summary))
        .toList();
  }
}
