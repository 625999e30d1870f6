package greedy.formats.table;

import java.util.List;

/**
 * A row of a table that is not blank.
 *
 * @param line the line at which it starts
 * @param cells its cells, without their padding
 */
public record Row(long line, List<String> cells) {
  /** A cell; empty if the row ends before it. */
  public String cell(int position) {
    return position < cells.size() ? cells.get(position) : "";
  }

  /** How many cells there are, up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
