package greedy.formats.table;

import greedy.api.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The options that settle what a table leaves open. */
public final class TableOptions {
  /** Whether the first row names the columns. */
  public static final Parameter<Boolean> HEADER =
      Parameter.of(
          "header",
          "yes|no",
          "Whether the first row of the file is a header. By default, as it looks.",
          text -> choice(text, Map.of("yes", true, "no", false), "yes or no"));

  static final Parameter<Map<String, String>> COLUMNS =
      Parameter.of(
          "columns",
          "COLUMN=HEADING,...",
          "Which headings of a table to use, as in source=Origin,weight=Miles.",
          TableOptions::parseColumns);

  static final Parameter<Character> DELIMITER =
      Parameter.of(
          "delimiter",
          "NAME",
          "What parts the cells of a table: comma, semicolon, tab or bar. By default, as it looks.",
          text ->
              choice(
                  text,
                  Map.of("comma", ',', "semicolon", ';', "tab", '\t', "bar", '|'),
                  "comma, semicolon, tab or bar"));

  static final Parameter<Character> DECIMAL =
      Parameter.of(
          "decimal",
          "point|comma",
          "The decimal mark of a table, where numbers such as 1,500 leave it open.",
          text -> choice(text, Map.of("point", '.', "comma", ','), "point or comma"));

  /** What every table takes. */
  public static final List<Parameter<?>> ALL = List.of(COLUMNS, HEADER, DELIMITER, DECIMAL);

  private TableOptions() {}

  /** What every table takes, and a format's own options. */
  public static List<Parameter<?>> and(Parameter<?>... own) {
    return Stream.concat(Stream.of(own), ALL.stream()).toList();
  }

  private static <T> T choice(String text, Map<String, T> choices, String expected) {
    T chosen = choices.get(text);
    if (chosen == null) {
      throw new IllegalArgumentException("expected " + expected);
    }
    return chosen;
  }

  private static Map<String, String> parseColumns(String text) {
    var headings = new LinkedHashMap<String, String>();
    for (String pair : text.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length != 2 || headings.put(parts[0].strip(), parts[1].strip()) != null) {
        throw new IllegalArgumentException("expected COLUMN=HEADING, once for each column");
      }
    }
    return headings;
  }
}
