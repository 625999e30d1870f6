package greedy.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import greedy.api.BadInputException;
import greedy.api.Format;
import greedy.api.Source;
import greedy.formats.text.Decimals;
import greedy.formats.text.Quotes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;

/** Streams the rows of a CSV or TSV file. Columns are found by a header, or else by their order. */
public final class Table implements Closeable {
  private static final String DELIMITERS = ",\t;";

  private final String file;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private final IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();
  private List<String> cells = List.of();
  private long line = 1;
  private int width;
  private boolean firstRowWaits;

  private Table(Source source, InputStream text) throws IOException {
    file = source.name();
    reader =
        CsvReader.builder()
            .fieldSeparator(delimiterOf(source))
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(new InputStreamReader(text, UTF_8));
    records = reader.iterator();
  }

  /** How sure it is that a file is a table of these columns. */
  public static Format.Confidence recognize(Source source, List<Column> columns)
      throws IOException {
    try (var table = new Table(source, source.text())) {
      if (!table.advance() || table.cells.size() < 2) {
        return Format.Confidence.NO;
      }
      if (table.isHeader(columns)) {
        return Format.Confidence.CERTAIN;
      }
      return delimiterOf(source) == '\t' ? Format.Confidence.POSSIBLE : Format.Confidence.LIKELY;
    } catch (BadInputException e) {
      return Format.Confidence.NO;
    }
  }

  /** Opens a table before its first row of data. */
  public static Table open(Source source, List<Column> columns) throws IOException {
    var table = new Table(source, source.text());
    try {
      table.locate(columns);
      return table;
    } catch (BadInputException e) {
      table.close();
      throw e;
    }
  }

  /** Moves to the next row that is not blank, and returns whether there is one. */
  public boolean next() {
    if (firstRowWaits) {
      firstRowWaits = false;
      return true;
    }
    boolean found = advance();
    if (found && cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw error(
          "the row has " + cells.size() + " cells, but the table has " + width + " columns");
    }
    return found;
  }

  /** Whether the table has this column. */
  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Whether this row leaves a column empty. */
  public boolean isBlank(Column column) {
    return cell(column).isEmpty();
  }

  /** The text of a cell, which must not be empty. */
  public String text(Column column) {
    if (isBlank(column)) {
      throw error("the " + column.name() + " is missing");
    }
    return cell(column);
  }

  /** The number in a cell. */
  public BigDecimal number(Column column) {
    return Decimals.parse(text(column))
        .orElseThrow(
            () ->
                error(
                    "expected a number as the "
                        + column.name()
                        + ", found "
                        + Quotes.of(cell(column))));
  }

  /** The line at which this row starts. */
  public long line() {
    return line;
  }

  /** An error at this row. */
  public BadInputException error(String cause) {
    return new BadInputException(file, line, cause);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private void locate(List<Column> columns) {
    if (!advance()) {
      throw error("the table is empty");
    }
    width = cells.size();
    firstRowWaits = !isHeader(columns);
    if (firstRowWaits && width > columns.size()) {
      throw error(
          "a table of "
              + width
              + " columns needs a header with "
              + columns.stream().map(Column::name).collect(joining(",")));
    }
    for (int order = 0; order < columns.size(); order++) {
      int position = firstRowWaits ? order : columns.get(order).positionIn(cells);
      if (position >= 0 && position < width) {
        positions.put(columns.get(order), position);
      }
    }
  }

  private boolean isHeader(List<Column> columns) {
    return columns.stream()
        .filter(Column::required)
        .allMatch(column -> column.positionIn(cells) >= 0);
  }

  private String cell(Column column) {
    int position = positions.getOrDefault(column, Integer.MAX_VALUE);
    return position < cells.size() ? cells.get(position) : "";
  }

  private boolean advance() {
    try {
      while (records.hasNext()) {
        CsvRecord next = records.next();
        line = next.getStartingLineNumber();
        cells = next.getFields().stream().map(String::strip).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          return true;
        }
      }
      return false;
    } catch (CsvParseException e) {
      throw error("the next row is not valid CSV");
    }
  }

  private static char delimiterOf(Source source) throws IOException {
    String first = source.head().stream().filter(text -> !text.isBlank()).findFirst().orElse("");
    return (char)
        DELIMITERS
            .chars()
            .filter(delimiter -> first.indexOf(delimiter) >= 0)
            .findFirst()
            .orElse(',');
  }
}
