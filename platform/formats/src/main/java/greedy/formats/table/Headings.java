package greedy.formats.table;

import greedy.api.BadInputException;
import greedy.api.Source;
import greedy.formats.text.Quotes;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The columns that a format looks for, and where a table has them.
 *
 * @param columns the columns, in the order of a table without a header
 * @param chosen the headings that the user chose for some, by column name
 */
record Headings(List<Column> columns, Map<String, String> chosen) {
  static Headings of(Source source, List<Column> columns) {
    return new Headings(columns, source.arguments().find(TableOptions.COLUMNS).orElse(Map.of()));
  }

  /** Whether a row names every required column. */
  boolean areAllIn(Row row) {
    List<Column> needed =
        columns.stream()
            .filter(column -> column.required() || chosen.containsKey(column.name()))
            .toList();
    return !needed.isEmpty() && needed.stream().allMatch(column -> positionIn(row, column) >= 0);
  }

  /** Whether the user chose no column but these. */
  boolean fitChoices() {
    return names().containsAll(chosen.keySet());
  }

  /** The position of each column that the table has. */
  Map<Column, Integer> locate(Source source, Layout layout) {

    try {
      requireChoices(layout.firstRow());
      return layout.isKnown() ? byHeading(layout) : byOrder(source, layout);
    } catch (BadInputException fault) {
      throw new BadInputException(
          source.name(), layout.firstRow().line(), String.valueOf(fault.getMessage()));
    }
  }

  private void requireChoices(Row header) {
    chosen.forEach(
        (name, heading) -> {
          if (!names().contains(name)) {
            throw BadInputException.unknown(
                "--columns: of " + String.join(",", names()) + " none is called", name, names());
          }
          if (header.positionOf(heading) < 0) {
            throw BadInputException.unknown(
                "--columns: the table has no heading", heading, header.cells());
          }
        });
  }

  private Map<Column, Integer> byHeading(Layout layout) {
    Row header = layout.header().orElseThrow();
    var positions = new IdentityHashMap<Column, Integer>();
    for (Column column : columns) {
      int position = positionIn(header, column);
      if (position >= 0) {
        if (header.cells().stream().filter(header.cell(position)::equalsIgnoreCase).count() > 1) {
          throw new BadInputException(
              "two columns are headed " + Quotes.of(header.cell(position)) + "; rename one");
        }
        positions.put(column, position);
      }
    }

    return positions;
  }

  private Map<Column, Integer> byOrder(Source source, Layout layout) {
    long required = columns.stream().filter(Column::required).count();
    if (layout.width() > columns.size()
        || layout.width() < required
        || !chosen.isEmpty()
        || contradictsOrder(layout)) {
      throw new BadInputException(
          "expected the columns "
              + String.join(",", names())
              + "; head them so, or say which is which with --columns");
    }
    var positions = new IdentityHashMap<Column, Integer>();
    IntStream.range(0, layout.width())
        .forEach(position -> positions.put(columns.get(position), position));
    String order = String.join(",", names().subList(0, layout.width()));
    if (layout.header().isPresent()) {
      source.note(
          "the headings are not known, so the columns are read as " + order + " (see --columns)");
    } else if (!source.arguments().has(TableOptions.HEADER)
        && layout.rows().get(0).cells().stream().noneMatch(Numerals::isNumber)) {
      source.note("no header was found, so every row is read as " + order + " (see --header)");
    }
    return positions;
  }

  /** Whether a header that names only some columns has one of them out of its usual place. */
  private boolean contradictsOrder(Layout layout) {
    return layout.header().stream()
        .anyMatch(
            header ->
                columns.stream()
                    .anyMatch(
                        column ->
                            positionIn(header, column) >= 0
                                && positionIn(header, column) != columns.indexOf(column)));
  }

  private int positionIn(Row header, Column column) {
    String heading = chosen.get(column.name());
    if (heading != null) {
      return header.positionOf(heading);
    }
    return column.positionIn(
        header.cells().stream()
            .map(cell -> chosen.values().stream().noneMatch(cell::equalsIgnoreCase) ? cell : "")
            .toList());
  }

  private List<String> names() {
    return columns.stream().map(Column::name).toList();
  }
}
