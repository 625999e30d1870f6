package greedy.formats.points;

import java.util.List;

/** The orders in which TSPLIB lists a symmetric matrix. */
enum MatrixLayout {
  FULL_MATRIX,
  UPPER_ROW,
  LOWER_ROW,
  UPPER_DIAG_ROW,
  LOWER_DIAG_ROW,
  UPPER_COL,
  LOWER_COL,
  UPPER_DIAG_COL,
  LOWER_DIAG_COL;

  /** The first column listed of a row. The columns of one triangle are the rows of the other. */
  int start(int row) {
    return switch (this) {
      case UPPER_ROW, LOWER_COL -> row + 1;
      case UPPER_DIAG_ROW, LOWER_DIAG_COL -> row;
      default -> 0;
    };
  }

  /** The column after the last one listed of a row. */
  int end(int row, int size) {
    return switch (this) {
      case LOWER_ROW, UPPER_COL -> row;
      case LOWER_DIAG_ROW, UPPER_DIAG_COL -> row + 1;
      default -> size;
    };
  }

  /** The distance between a point and an earlier one, from the rows as listed. */
  double entry(List<double[]> rows, int point, int earlier) {
    return start(point) == 0 ? rows.get(point)[earlier] : rows.get(earlier)[point - start(earlier)];
  }
}
