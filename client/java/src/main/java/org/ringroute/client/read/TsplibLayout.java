package org.ringroute.client.read;

/** The orders in which TSPLIB lists a matrix. A triangle by columns is the other one by rows. */
enum TsplibLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean before;
  private final boolean diagonal;
  private final boolean after;

  /** Which parts of each row are listed: before the diagonal, on it, after it. */
  TsplibLayout(boolean before, boolean diagonal, boolean after) {
    this.before = before;
    this.diagonal = diagonal;
    this.after = after;
  }

  int firstColumn(int row) {
    return before ? 0 : diagonal ? row : row + 1;
  }

  /** The column after the last one listed. */
  int endColumn(int row, int size) {
    return after ? size : diagonal ? row + 1 : row;
  }

  long count(int size) {
    return size * (size - 1L) / (before && after ? 1 : 2) + (diagonal ? size : 0);
  }
}
