package greedy.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import greedy.api.BadInputException;
import greedy.api.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/**
 * The first rows of a file, from which its layout is told.
 *
 * @param delimiter what parts the cells
 * @param rows the rows
 */
record Sample(char delimiter, List<Row> rows) {
  private static final int MOST_LINES = 100;

  /** Commas come last, because they also turn up inside names and numbers. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  /** The file as split by each delimiter that it may have, the most regular first. */
  static List<Sample> candidates(Source source) throws IOException {
    String text =
        source.head().stream()
            .filter(line -> !line.isBlank())
            .limit(MOST_LINES)
            .collect(joining("\n"));
    List<Character> delimiters =
        source.arguments().find(TableOptions.DELIMITER).map(List::of).orElse(DELIMITERS);
    var samples = new ArrayList<Sample>();
    for (char delimiter : delimiters) {
      if (text.indexOf(delimiter) >= 0) {
        samples.add(of(source, delimiter));
      }
    }
    samples.sort(Comparator.comparingLong(Sample::regularRows).reversed());
    return samples.isEmpty() ? List.of(of(source, delimiters.get(delimiters.size() - 1))) : samples;
  }

  /** How many rows share the most usual number of cells above one. */
  private long regularRows() {
    var rowsBySize = new HashMap<Integer, Long>();
    rows.stream()
        .filter(row -> row.width() > 1)
        .forEach(row -> rowsBySize.merge(row.cells().size(), 1L, Long::sum));
    return rowsBySize.values().stream().max(Long::compare).orElse(0L);
  }

  private static Sample of(Source source, char delimiter) throws IOException {
    var text = new ByteArrayInputStream(String.join("\n", source.head()).getBytes(UTF_8));
    var rows = new ArrayList<Row>();
    try (var reader = new RowReader(source.name(), text, delimiter)) {
      for (Row row = reader.next(); row != null && rows.size() < MOST_LINES; row = reader.next()) {
        rows.add(row);
      }
    } catch (BadInputException cutShort) {
      // The sample may end inside a quote. A true fault is met again when the table is read.
    }
    return new Sample(delimiter, rows);
  }
}
