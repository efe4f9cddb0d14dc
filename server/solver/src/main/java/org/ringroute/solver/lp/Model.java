package org.ringroute.solver.lp;

import java.util.Arrays;

/**
 * The data of a linear program, and each variable's standing in the basis, which follow the
 * variable as rows and columns come and go.
 *
 * <p>Columns are variables 0 to columnCount - 1. Row i is a x + s = 0, where its slack s is
 * variable columnCount + i and carries the row's bounds, negated.
 */
final class Model {
  int columnCount;
  int rowCount;

  double[] cost = new double[0];
  double[] lower = new double[0];
  double[] upper = new double[0];
  byte[] standing = new byte[0];

  /** The steepest-edge weight of a basic variable, or 0 if it is yet to be computed. */
  double[] weight = new double[0];

  /** The matrix without the slacks. */
  SparseLines rows = new SparseLines();

  private SparseLines spare = new SparseLines();
  private final SparseLines columns = new SparseLines();
  private boolean columnsAreStale;

  int variableCount() {
    return columnCount + rowCount;
  }

  SparseLines columns() {
    if (columnsAreStale) {
      columns.transpose(rows, columnCount);
      columnsAreStale = false;
    }
    return columns;
  }

  void clear() {
    columnCount = 0;
    rowCount = 0;
    rows.truncate(0);
    columnsAreStale = true;
  }

  private void reserve(int variables) {
    if (cost.length < variables) {
      cost = Arrays.copyOf(cost, 2 * variables);
      lower = Arrays.copyOf(lower, 2 * variables);
      upper = Arrays.copyOf(upper, 2 * variables);
      standing = Arrays.copyOf(standing, 2 * variables);
      weight = Arrays.copyOf(weight, 2 * variables);
    }
    columnsAreStale = true;
  }

  private void define(int variable, double newCost, double low, double high, byte newStanding) {
    cost[variable] = newCost;
    lower[variable] = low;
    upper[variable] = high;
    standing[variable] = newStanding;
    weight[variable] = 0;
  }

  private void move(int from, int to) {
    define(to, cost[from], lower[from], upper[from], standing[from]);
    weight[to] = weight[from];
  }

  void addRow(Entries entries, double low, double high) {
    reserve(variableCount() + 1);
    append(entries, 0, rows);
    rows.endLine();
    define(columnCount + rowCount++, 0, -high, -low, Basis.BASIC);
    weight[variableCount() - 1] = entries.count == 0 ? 1 : 0;
  }

  private static void append(Entries entries, int offset, SparseLines lines) {
    for (int i = 0; i < entries.count; i++) {
      lines.add(offset + entries.index[i], entries.value[i]);
    }
  }

  void addColumns(double[] costs, Entries.Source byRow) {
    int added = costs.length;
    reserve(variableCount() + added);
    for (int variable = variableCount() - 1; added > 0 && variable >= columnCount; variable--) {
      move(variable, variable + added);
    }
    for (int j = 0; j < added; j++) {
      define(columnCount + j, costs[j], 0, 1, Basis.AT_LOWER);
    }
    Entries entries = new Entries();
    spare.truncate(0);
    for (int row = 0; row < rowCount; row++) {
      for (int p = rows.start[row], end = rows.start[row + 1]; p < end; p++) {
        spare.add(rows.index[p], rows.value[p]);
      }
      entries.clear();
      byRow.fill(row, entries);
      append(entries, columnCount, spare);
      spare.endLine();
    }
    columnCount += added;
    swapRows();
  }

  /** Removes the marked columns and rows; the others keep their order. */
  void remove(boolean[] columnGoes, boolean[] rowGoes) {
    int[] renamed = new int[columnCount];
    int kept = 0;
    for (int j = 0; j < columnCount; j++) {
      renamed[j] = columnGoes[j] ? -1 : kept;
      if (!columnGoes[j]) {
        shift(j, kept++);
      }
    }
    spare.truncate(0);
    for (int row = 0; row < rowCount; row++) {
      if (!rowGoes[row]) {
        shift(columnCount + row, kept + spare.lines);
        for (int p = rows.start[row], end = rows.start[row + 1]; p < end; p++) {
          if (renamed[rows.index[p]] >= 0) {
            spare.add(renamed[rows.index[p]], rows.value[p]);
          }
        }
        spare.endLine();
      }
    }
    columnCount = kept;
    rowCount = spare.lines;
    swapRows();
  }

  private void shift(int from, int to) {
    if (from != to) {
      move(from, to);
    }
  }

  private void swapRows() {
    SparseLines old = rows;
    rows = spare;
    spare = old;
    columnsAreStale = true;
  }
}
