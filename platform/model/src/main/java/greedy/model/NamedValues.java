package greedy.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * A table of one number per name, such as costs or capacities.
 *
 * @param file where the table came from, for messages
 * @param rows its rows, with distinct names
 */
public record NamedValues(String file, List<Row> rows) {
  /**
   * One row of the table.
   *
   * @param line its line in the file
   * @param name the item named
   * @param value the number given
   */
  public record Row(long line, String name, BigDecimal value) {}

  /** Copies the rows. */
  public NamedValues {
    rows = List.copyOf(rows);
  }
}
