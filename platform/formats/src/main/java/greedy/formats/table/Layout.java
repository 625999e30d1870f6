package greedy.formats.table;

import static java.util.stream.Collectors.joining;

import greedy.api.Source;
import greedy.formats.text.Quotes;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where the data of a table starts, as told from its first rows.
 *
 * @param delimiter what parts the cells
 * @param titles how many rows stand above the table
 * @param header the row of headings, if there is one
 * @param isKnown whether the header names every column that is required
 * @param rows the first rows of data
 */
public record Layout(
    char delimiter, int titles, Optional<Row> header, boolean isKnown, List<Row> rows) {
  private static final int MOST_TITLES = 20;
  private static final int MOST_LISTED = 8;

  /** The layout of a file that should have these columns. */
  public static Layout of(Source source, List<Column> columns) throws IOException {
    List<Sample> samples = Sample.candidates(source);
    Optional<Boolean> hasHeader = source.arguments().find(TableOptions.HEADER);
    if (hasHeader.orElse(true)) {
      for (Sample sample : samples) {
        int header = knownHeader(sample.rows(), Headings.of(source, columns));
        if (header >= 0) {
          return withHeader(sample, header, true);
        }
      }
    }
    Sample sample = samples.get(0);
    int titles = (int) sample.rows().stream().takeWhile(Layout::isTitle).count();
    titles = titles == sample.rows().size() || titles > MOST_TITLES ? 0 : titles;
    List<Row> rows = sample.rows().subList(titles, sample.rows().size());
    return !rows.isEmpty() && hasHeader.orElseGet(() -> startsWithHeadings(rows))
        ? withHeader(sample, titles, false)
        : new Layout(sample.delimiter(), titles, Optional.empty(), false, rows);
  }

  /** How many columns there are. */
  public int width() {
    return firstRow().width();
  }

  /** The header, or else the first row of data. */
  Row firstRow() {
    return header.or(() -> rows.stream().findFirst()).orElse(Row.NONE);
  }

  /** The heading of a column; empty if it has none. */
  public String heading(int position) {
    return header.map(row -> row.cell(position)).orElse("");
  }

  /** The share of the first rows that hold a number in this column. */
  public double numericShare(int position) {
    return rows.stream()
        .mapToInt(row -> Numerals.isNumber(row.cell(position)) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** This layout, with its first row as the header if it has none. */
  public Layout headed() {
    return header.isPresent() || rows.isEmpty()
        ? this
        : new Layout(
            delimiter, titles, Optional.of(rows.get(0)), false, rows.subList(1, rows.size()));
  }

  /** The position of each of these columns that the table has. */
  public Map<Column, Integer> positionsOf(Source source, List<Column> columns) {
    return Headings.of(source, columns).locate(source, this);
  }

  /** Tells the user of the columns that go unused, and of the option that would use them. */
  public void noteUnused(Source source, IntPredicate isUsed, String option) {
    String unused =
        IntStream.range(0, width())
            .filter(position -> !isUsed.test(position) && !heading(position).isEmpty())
            .mapToObj(position -> Quotes.of(heading(position)))
            .limit(MOST_LISTED)
            .collect(joining(", "));
    if (!unused.isEmpty()) {
      source.note("columns not used: " + unused + " (see " + option + ")");
    }
  }

  private static Layout withHeader(Sample sample, int header, boolean isKnown) {
    List<Row> rows = sample.rows();
    return new Layout(
        sample.delimiter(),
        header,
        Optional.of(rows.get(header)),
        isKnown,
        rows.subList(header + 1, rows.size()));
  }

  /** The first row that names the columns, if only narrower rows, or very few, are above it. */
  private static int knownHeader(List<Row> rows, Headings headings) {
    long widestAbove = 0;
    for (int at = 0; at < Math.min(rows.size(), MOST_TITLES + 1); at++) {
      Row row = rows.get(at);
      if (row.filledCells() > 1
          && headings.areAllIn(row)
          && (widestAbove < row.filledCells() || followsGap(rows, at))) {
        return at;
      }
      widestAbove = Math.max(widestAbove, row.filledCells());
    }
    return -1;
  }

  private static boolean followsGap(List<Row> rows, int at) {
    return at == 1 || rows.get(at).line() > rows.get(at - 1).line() + 1;
  }

  private static boolean isTitle(Row row) {
    return row.width() < 2 || row.cell(0).startsWith("# ");
  }

  /** Whether the first row is words above a column of numbers, or a data frame's 0, 1, 2. */
  private static boolean startsWithHeadings(List<Row> rows) {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    if (first.cell(0).isEmpty() || countsColumns(first)) {
      return !rest.isEmpty();
    }
    return !rest.isEmpty()
        && first.cells().stream().noneMatch(Numerals::isNumber)
        && rest.stream().noneMatch(row -> first.cells().contains(row.cell(0)))
        && IntStream.range(0, first.width())
            .anyMatch(
                position ->
                    first.cell(position).matches("(?s)\\D.*")
                        && rest.stream().allMatch(row -> Numerals.isNumber(row.cell(position))));
  }

  private static boolean countsColumns(Row row) {
    return row.width() > 3
        && IntStream.range(0, row.width())
            .allMatch(at -> row.cell(at).equals(Integer.toString(at)));
  }
}
