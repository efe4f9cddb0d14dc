package org.ringroute.solver.lp;

import java.util.Arrays;

/**
 * Eliminates what singletons leave of a matrix, by Markowitz's rule.
 *
 * <p>A pivot with r other entries in its row and c in its column fills in at most r × c. The search
 * takes the least such product among the few shortest lines, of entries that are large for their
 * row. Values are kept by row, and columns know only their rows.
 */
final class Nucleus {
  private static final int LINES_SEARCHED = 4;
  private static final int NONE = -1;

  private final Elimination out;
  private int[][] rowColumns = new int[0][];
  private double[][] rowValues = new double[0][];
  private int[][] columnRows = new int[0][];
  private int[] rowLength = new int[0];
  private int[] columnLength = new int[0];
  private CountBuckets rowsByLength = new CountBuckets(0);
  private CountBuckets columnsByLength = new CountBuckets(0);

  /** The pivot row by column, and 0 elsewhere. */
  private double[] pivotRow = new double[0];

  /** For each column of the pivot row, the last row that was found to have an entry in it. */
  private int[] metIn = new int[0];

  private int bestRow;
  private int bestColumn;
  private long bestFill;

  Nucleus(Elimination out) {
    this.out = out;
  }

  /** Pivots on the active part of the matrix until it is gone or has no usable entry. */
  void eliminate(SparseLines rows) {
    int size = rows.lines;
    load(rows);
    while (out.lower.lines < size && choosePivot(size - out.lower.lines)) {
      pivot(bestRow, bestColumn);
    }
  }

  private void load(SparseLines rows) {
    int size = rows.lines;
    if (rowLength.length < size) {
      allocate(size + size / 2);
    }
    Arrays.fill(rowLength, 0);
    Arrays.fill(columnLength, 0);
    rowsByLength.clear();
    columnsByLength.clear();
    for (int row = 0; row < size; row++) {
      if (out.rowStep[row] == Elimination.ACTIVE) {
        for (int p = rows.start[row], end = rows.start[row + 1]; p < end; p++) {
          if (out.columnStep[rows.index[p]] == Elimination.ACTIVE) {
            insert(row, rows.index[p], rows.value[p]);
          }
        }
        rowsByLength.add(row, rowLength[row]);
      }
    }
    for (int column = 0; column < size; column++) {
      if (out.columnStep[column] == Elimination.ACTIVE) {
        columnsByLength.add(column, columnLength[column]);
      }
    }
  }

  private void allocate(int capacity) {
    rowColumns = new int[capacity][8];
    rowValues = new double[capacity][8];
    columnRows = new int[capacity][8];
    rowLength = new int[capacity];
    columnLength = new int[capacity];
    rowsByLength = new CountBuckets(capacity);
    columnsByLength = new CountBuckets(capacity);
    pivotRow = new double[capacity];
    metIn = new int[capacity];
  }

  private void insert(int row, int column, double value) {
    int at = rowLength[row]++;
    if (at == rowColumns[row].length) {
      rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * at);
      rowValues[row] = Arrays.copyOf(rowValues[row], 2 * at);
    }
    rowColumns[row][at] = column;
    rowValues[row][at] = value;
    at = columnLength[column]++;
    if (at == columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * at);
    }
    columnRows[column][at] = row;
  }

  private boolean choosePivot(int remaining) {
    bestRow = NONE;
    bestFill = Long.MAX_VALUE;
    int searched = 0;
    for (int length = 1; length <= remaining; length++) {
      long unbeatable = (long) (length - 1) * (length - 1);
      for (int c = columnsByLength.first(length); c != CountBuckets.END; ) {
        for (int i = 0; i < length; i++) {
          consider(columnRows[c][i], c);
        }
        if (bestRow != NONE && (bestFill <= unbeatable || ++searched >= LINES_SEARCHED)) {
          return true;
        }
        c = columnsByLength.next(c);
      }
      for (int r = rowsByLength.first(length); r != CountBuckets.END; r = rowsByLength.next(r)) {
        for (int i = 0; i < length; i++) {
          consider(r, rowColumns[r][i]);
        }
        if (bestRow != NONE && (bestFill <= unbeatable || ++searched >= LINES_SEARCHED)) {
          return true;
        }
      }
    }
    return bestRow != NONE;
  }

  private void consider(int row, int column) {
    long fill = (long) (rowLength[row] - 1) * (columnLength[column] - 1);
    if (fill >= bestFill) {
      return;
    }
    int[] columns = rowColumns[row];
    double[] values = rowValues[row];
    double largest = 0;
    double entry = 0;
    for (int i = 0, length = rowLength[row]; i < length; i++) {
      double size = Math.abs(values[i]);
      largest = size > largest ? size : largest;
      entry = columns[i] == column ? size : entry;
    }
    if (entry > Tolerances.PIVOT && (fill == 0 || entry >= Tolerances.THRESHOLD * largest)) {
      bestRow = row;
      bestColumn = column;
      bestFill = fill;
    }
  }

  private void pivot(int row, int column) {
    rowsByLength.remove(row);
    columnsByLength.remove(column);
    double pivot = takeFromRow(row, column);
    int[] columns = rowColumns[row];
    int length = rowLength[row];
    for (int i = 0; i < length; i++) {
      pivotRow[columns[i]] = rowValues[row][i];
      metIn[columns[i]] = NONE;
      out.upper.add(columns[i], rowValues[row][i]);
      columnsByLength.remove(columns[i]);
      dropFromColumn(row, columns[i]);
    }
    for (int i = 0; i < columnLength[column]; i++) {
      int other = columnRows[column][i];
      if (other != row) {
        rowsByLength.remove(other);
        double multiplier = takeFromRow(other, column) / pivot;
        out.lower.add(other, multiplier);
        subtract(other, multiplier, columns, length);
        rowsByLength.add(other, rowLength[other]);
      }
    }
    for (int i = 0; i < length; i++) {
      pivotRow[columns[i]] = 0;
      columnsByLength.add(columns[i], columnLength[columns[i]]);
    }
    out.endPivot(row, column, pivot);
  }

  /** Subtracts a multiple of the pivot row, whose columns are given, from another row. */
  private void subtract(int row, double multiplier, int[] pivotColumns, int pivotLength) {
    int[] columns = rowColumns[row];
    double[] values = rowValues[row];
    for (int i = rowLength[row] - 1; i >= 0; i--) {
      int column = columns[i];
      if (pivotRow[column] != 0) {
        metIn[column] = row;
        values[i] -= multiplier * pivotRow[column];
        if (Math.abs(values[i]) <= Tolerances.ZERO) {
          int last = --rowLength[row];
          columns[i] = columns[last];
          values[i] = values[last];
          dropFromColumn(row, column);
        }
      }
    }
    for (int i = 0; i < pivotLength; i++) {
      int column = pivotColumns[i];
      if (metIn[column] != row) {
        insert(row, column, -multiplier * pivotRow[column]);
      }
    }
  }

  private double takeFromRow(int row, int column) {
    int[] columns = rowColumns[row];
    double[] values = rowValues[row];
    int at = 0;
    while (columns[at] != column) {
      at++;
    }
    double value = values[at];
    int last = --rowLength[row];
    columns[at] = columns[last];
    values[at] = values[last];
    return value;
  }

  private void dropFromColumn(int row, int column) {
    int[] rows = columnRows[column];
    int at = 0;
    while (rows[at] != row) {
      at++;
    }
    rows[at] = rows[--columnLength[column]];
  }
}
