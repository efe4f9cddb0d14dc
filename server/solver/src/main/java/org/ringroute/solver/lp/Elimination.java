package org.ringroute.solver.lp;

import java.util.Arrays;

/**
 * Gaussian elimination of a sparse square matrix into L and U.
 *
 * <p>Columns and rows with one entry need no arithmetic, and go first. What remains is left to the
 * {@link Nucleus}. The k-th pivot gives column k of L, whose diagonal is 1, and row k of U.
 */
final class Elimination {
  /** The step of a row or column that has not been pivoted on. */
  static final int ACTIVE = -1;

  /** The columns of L below the diagonal, indexed by row. */
  final SparseLines lower = new SparseLines();

  /** The rows of U right of the diagonal, indexed by column. */
  final SparseLines upper = new SparseLines();

  double[] diagonal = new double[0];
  int[] rowStep = new int[0];
  int[] columnStep = new int[0];

  private final SparseLines rows = new SparseLines();
  private final Nucleus nucleus = new Nucleus(this);
  private int[] count = new int[0];
  private int[] queue = new int[0];

  /** Eliminates as far as it can, and says whether the matrix was regular. */
  boolean run(SparseLines columns) {
    int size = columns.lines;
    if (diagonal.length < size) {
      diagonal = new double[2 * size];
      rowStep = new int[2 * size];
      columnStep = new int[2 * size];
      count = new int[2 * size];
      queue = new int[2 * size];
    }
    Arrays.fill(rowStep, 0, size, ACTIVE);
    Arrays.fill(columnStep, 0, size, ACTIVE);
    lower.truncate(0);
    upper.truncate(0);
    rows.transpose(columns, size);
    pivotSingletons(columns, columnStep, rows, rowStep, true);
    pivotSingletons(rows, rowStep, columns, columnStep, false);
    nucleus.eliminate(rows);
    return lower.lines == size;
  }

  /** Pivots on each line that has, or comes to have, one entry; {@code across} is the transpose. */
  private void pivotSingletons(
      SparseLines lines, int[] lineStep, SparseLines across, int[] acrossStep, boolean byColumn) {
    int queued = 0;
    for (int line = 0; line < lines.lines; line++) {
      count[line] = lineStep[line] == ACTIVE ? countActive(lines, line, acrossStep) : 0;
      if (count[line] == 1) {
        queue[queued++] = line;
      }
    }
    SparseLines output = byColumn ? upper : lower;
    for (int next = 0; next < queued; next++) {
      int line = queue[next];
      if (count[line] == 0) {
        continue;
      }
      int at = lines.start[line];
      while (acrossStep[lines.index[at]] != ACTIVE) {
        at++;
      }
      int crossing = lines.index[at];
      double scale = byColumn ? 1 : 1 / lines.value[at];
      for (int p = across.start[crossing], end = across.start[crossing + 1]; p < end; p++) {
        int other = across.index[p];
        if (other != line && lineStep[other] == ACTIVE) {
          output.add(other, across.value[p] * scale);
          if (--count[other] == 1) {
            queue[queued++] = other;
          }
        }
      }
      endPivot(byColumn ? crossing : line, byColumn ? line : crossing, lines.value[at]);
    }
  }

  private static int countActive(SparseLines lines, int line, int[] step) {
    int active = 0;
    for (int p = lines.start[line], end = lines.start[line + 1]; p < end; p++) {
      active += step[lines.index[p]] >>> 31;
    }
    return active;
  }

  /** Records a pivot whose entries have been added to {@link #lower} and {@link #upper}. */
  void endPivot(int row, int column, double pivot) {
    int step = lower.lines;
    rowStep[row] = step;
    columnStep[column] = step;
    diagonal[step] = pivot;
    lower.endLine();
    upper.endLine();
  }
}
