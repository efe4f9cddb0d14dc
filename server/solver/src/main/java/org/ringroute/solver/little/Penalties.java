package org.ringroute.solver.little;

import java.util.Arrays;
import org.ringroute.solver.search.Search;

/**
 * Chooses the arc to branch on: the zero of greatest penalty (formulas 3 and 4).
 *
 * <p>A tour that avoids a zero leaves its row and enters its column by other arcs, so it pays at
 * least the next smallest entry of each. A zero that is alone in its row or column cannot be
 * avoided at all. One pass over the matrix, with no allocation.
 */
final class Penalties {
  // By place in the order of rows or columns: the least entry other than the first zero.
  private final long[] rowRunnerUp;
  private final long[] columnRunnerUp;

  // By place: the place of the first zero in the crossing order.
  private final int[] rowZero;
  private final int[] columnZero;

  private final long[] columnSubtracted;
  private int row;
  private int column;
  private long penalty;

  Penalties(int size) {
    rowRunnerUp = new long[size];
    columnRunnerUp = new long[size];
    rowZero = new int[size];
    columnZero = new int[size];
    columnSubtracted = new long[size];
  }

  /** Finds the arc for a reduced matrix of size 2 or more. */
  void choose(ReducedMatrix matrix) {
    int size = matrix.size();
    scan(matrix, size);
    // A zero that is first in neither its row nor its column has the penalty 0.
    penalty = -1;
    for (int i = 0; i < size; i++) {
      consider(matrix, i, rowZero[i]);
      consider(matrix, columnZero[i], i);
    }
  }

  private void scan(ReducedMatrix matrix, int size) {
    int[] columns = matrix.columns().order;
    for (int j = 0; j < size; j++) {
      columnSubtracted[j] = matrix.columns().subtracted[columns[j]];
    }
    Arrays.fill(columnRunnerUp, 0, size, ReducedMatrix.MISSING);
    Arrays.fill(columnZero, 0, size, -1);
    for (int i = 0; i < size; i++) {
      int line = matrix.rows().order[i];
      long[] cells = matrix.cells(line);
      long subtracted = matrix.rows().subtracted[line];
      long runnerUp = ReducedMatrix.MISSING;
      int zero = -1;
      for (int j = 0; j < size; j++) {
        long entry = cells[columns[j]] - subtracted - columnSubtracted[j];
        if (entry != 0) {
          runnerUp = lesser(runnerUp, entry);
          columnRunnerUp[j] = lesser(columnRunnerUp[j], entry);
          continue;
        }
        if (zero < 0) {
          zero = j;
        } else {
          runnerUp = 0;
        }
        if (columnZero[j] < 0) {
          columnZero[j] = i;
        } else {
          columnRunnerUp[j] = 0;
        }
      }
      rowZero[i] = zero;
      rowRunnerUp[i] = runnerUp;
    }
  }

  /** The minimum of two entries without a branch, which the processor would often guess wrong. */
  private static long lesser(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  private void consider(ReducedMatrix matrix, int i, int j) {
    boolean unavoidable = Math.max(rowRunnerUp[i], columnRunnerUp[j]) > ReducedMatrix.LARGEST_ENTRY;
    long sum = unavoidable ? Search.INFINITE : rowRunnerUp[i] + columnRunnerUp[j];
    if (sum > penalty) {
      penalty = sum;
      row = matrix.rows().order[i];
      column = matrix.columns().order[j];
    }
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  /** What a tour without the arc pays above the bound; {@link Search#INFINITE} if there is none. */
  long penalty() {
    return penalty;
  }
}
