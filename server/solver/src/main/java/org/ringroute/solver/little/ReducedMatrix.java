package org.ringroute.solver.little;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.ringroute.solver.graph.Graph;
import org.ringroute.solver.graph.Instance;
import org.ringroute.solver.search.Search;

/**
 * The reduced matrix of one node of Little's tree, changed in place and restored from an undo log.
 *
 * <p>A tour leaves each row once, enters each column once, and takes one of the two arcs of each
 * forced edge. Subtracting a number from a row, a column or such a pair therefore lowers the cost
 * of every tour by that number. So a tour costs the bound, the sum of all that was subtracted or
 * paid, plus its entries that are left; and as none is negative, it costs at least the bound.
 *
 * <p>An entry is its cell less what its row and column have had subtracted, so reducing a line
 * writes one number. Only lines that lost their zero are read again.
 */
final class ReducedMatrix {
  /** The cell of an arc that is missing or forbidden. It is never subtracted or paid. */
  static final long MISSING = Long.MAX_VALUE / 2;

  /** Weights are at most 2^53, so an entry above this can only come from a missing cell. */
  static final long LARGEST_ENTRY = MISSING / 2;

  private static final int BOUND = 0;
  private static final int SIZE = 1;

  private final Instance instance;
  private final UndoLog log = new UndoLog();
  private final long[][] cells;
  private final Lines rows;
  private final Lines columns;

  /** At {@link #BOUND} and {@link #SIZE}; in an array for the sake of the undo log. */
  private final long[] totals = new long[2];

  /** The arcs taken form paths. For each end of one, its other end. */
  private final long[] otherEnd;

  /** For each row that is gone, the column that its arc leads to. */
  private final int[] successor;

  /** The matrix of the root, with the bound of the paper's formula 2. */
  ReducedMatrix(Instance instance, Runnable eachRow) {
    this.instance = instance;
    int size = instance.size();
    cells = new long[size][];
    for (int u = 0; u < size; u++) {
      eachRow.run();
      long[] row = new long[size];
      Arrays.fill(row, MISSING);
      instance.graph().forEachEdgeAt(u, (from, to, weight) -> row[to] = weight);
      cells[u] = row;
    }
    rows = new Lines(size);
    columns = new Lines(size);
    otherEnd = LongStream.range(0, size).toArray();
    successor = new int[size];
    totals[SIZE] = size;
    if (reduce()) {
      reduceForcedPairs();
    }
  }

  private void reduceForcedPairs() {
    for (int u = 0; u < cells.length; u++) {
      int v = instance.mate(u);
      if (v > u) {
        long least = Math.min(entry(u, v), entry(v, u));
        cells[u][v] -= least;
        cells[v][u] -= least;
        totals[BOUND] += least;
      }
    }
  }

  /** No tour of the node costs less; {@link Search#INFINITE} if it has none. */
  long bound() {
    return totals[BOUND];
  }

  /** The number of rows, and of columns, that are left. */
  int size() {
    return (int) totals[SIZE];
  }

  Lines rows() {
    return rows;
  }

  Lines columns() {
    return columns;
  }

  long[] cells(int row) {
    return cells[row];
  }

  long entry(int row, int column) {
    return cells[row][column] - rows.subtracted[row] - columns.subtracted[column];
  }

  /** The present state, to come back to with {@link #undoTo}. */
  int mark() {
    return log.mark();
  }

  void undoTo(int mark) {
    log.undoTo(mark);
  }

  /**
   * Moves to the child whose tours take the arc (k, l), and with it the forced edges at its ends
   * (formulas 5 and 7).
   */
  void include(int k, int l) {
    int before = instance.mate(k);
    int after = instance.mate(l);
    boolean forced = before == l;
    boolean attachBefore = !forced && before != Instance.NO_MATE && columns.contains(k, size());
    boolean attachAfter = !forced && after != Instance.NO_MATE && rows.contains(l, size());
    if (take(k, l) && (!attachBefore || take(before, k)) && (!attachAfter || take(l, after))) {
      reduce();
    }
  }

  /**
   * Moves to the child whose tours do not take the arc (k, l) (formula 6). If its edge is forced,
   * they take (l, k) (formula 8).
   */
  void exclude(int k, int l) {
    if (instance.mate(k) == l) {
      include(l, k);
    } else {
      log.set(cells[k], l, MISSING);
      reduce();
    }
  }

  /** Pays for an arc, joins two paths by it, and forbids the arc that would close them early. */
  private boolean take(int k, int l) {
    int size = size();
    if (!pay(entry(k, l))) {
      return false;
    }
    rows.remove(k, size);
    columns.remove(l, size);
    log.set(totals, SIZE, size - 1);
    successor[k] = l;
    int first = (int) otherEnd[k];
    int last = (int) otherEnd[l];
    log.set(otherEnd, first, last);
    log.set(otherEnd, last, first);
    if (size > 2) {
      log.set(cells[last], first, MISSING);
    }
    return true;
  }

  /** Gives each row a zero and then each column. False if one has no arc left. */
  private boolean reduce() {
    return reduce(rows, columns) && reduce(columns, rows);
  }

  private boolean reduce(Lines lines, Lines crossing) {
    int size = size();
    boolean byRow = lines == rows;
    for (int i = 0; i < size; i++) {
      int line = lines.order[i];
      int zero = lines.lastZero[line];
      if (crossing.contains(zero, size) && (byRow ? entry(line, zero) : entry(zero, line)) == 0) {
        continue;
      }
      long least = MISSING;
      for (int j = 0; j < size; j++) {
        int other = crossing.order[j];
        long entry = byRow ? entry(line, other) : entry(other, line);
        if (entry < least) {
          least = entry;
          lines.lastZero[line] = other;
        }
      }
      if (least != 0) {
        if (!pay(least)) {
          return false;
        }
        log.set(lines.subtracted, line, lines.subtracted[line] + least);
      }
    }
    return true;
  }

  private boolean pay(long entry) {
    boolean exists = entry <= LARGEST_ENTRY;
    log.set(totals, BOUND, exists ? totals[BOUND] + entry : Search.INFINITE);
    return exists;
  }

  /** The only tour of a node of size 1, which costs the bound. */
  int[] tour() {
    int[] tour = new int[cells.length];
    tour[0] = columns.order[0];
    for (int i = 1; i < tour.length; i++) {
      tour[i] = successor[tour[i - 1]];
    }
    return tour;
  }

  /** The memory that the matrix of an instance takes. */
  static long bytes(Graph graph) {
    return (long) graph.size() * graph.size() * Long.BYTES;
  }
}
