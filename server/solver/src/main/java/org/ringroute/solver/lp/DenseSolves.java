package org.ringroute.solver.lp;

/**
 * Solves that sweep every entry of a factor in one flat loop. A line has only a few entries, so a
 * loop for each would spend most of its time on mispredicted branches.
 */
final class DenseSolves implements Solves {
  private final Factors factors;

  DenseSolves(Factors factors) {
    this.factors = factors;
  }

  private int slots() {
    return factors.size + factors.updates;
  }

  @Override
  public void solve(WorkVector v) {
    double[] x = v.value;
    SparseLines lower = factors.lowerColumns;
    forwards(lower.line, lower.index, lower.value, lower.entries, x);
    for (int t = 0; t < factors.updates; t++) {
      x[factors.size + t] = factors.newRows.dot(t, x);
    }
    SparseLines upper = factors.upperColumns;
    backwards(upper.line, upper.index, upper.value, upper.start[slots()], x);
    divideByPivots(x);
    v.listAll(slots());
  }

  @Override
  public void solveTransposed(WorkVector v) {
    upperTransposed(v.value);
    lowerTransposed(v);
  }

  @Override
  public void solveLeaving(int slot, WorkVector row) {
    row.value[slot] = 1;
    upperTransposed(row.value);
    row.listAll(slots());
    factors.keepRow(row);
    lowerTransposed(row);
  }

  /** Both vectors share each sweep, which reads the factors only once. */
  @Override
  public void solveEntering(WorkVector column, WorkVector other) {
    double[] x = column.value;
    double[] z = other.value;
    lowerOfTwo(x, z);
    for (int t = 0; t < factors.updates; t++) {
      newRowOfTwo(t, x, z);
    }
    column.listAll(slots());
    factors.keepColumn(column);
    upperOfTwo(x, z);
    divideByPivots(x);
    divideByPivots(z);
    column.listAll(slots());
    other.listAll(slots());
  }

  private void lowerOfTwo(double[] x, double[] z) {
    int[] from = factors.lowerColumns.line;
    int[] to = factors.lowerColumns.index;
    double[] value = factors.lowerColumns.value;
    for (int p = 0, end = factors.lowerColumns.entries; p < end; p++) {
      double entry = value[p];
      x[to[p]] -= entry * x[from[p]];
      z[to[p]] -= entry * z[from[p]];
    }
  }

  private void newRowOfTwo(int update, double[] x, double[] z) {
    SparseLines rows = factors.newRows;
    double xSum = 0;
    double zSum = 0;
    for (int p = rows.start[update], end = rows.start[update + 1]; p < end; p++) {
      xSum += rows.value[p] * x[rows.index[p]];
      zSum += rows.value[p] * z[rows.index[p]];
    }
    x[factors.size + update] = xSum;
    z[factors.size + update] = zSum;
  }

  private void upperOfTwo(double[] x, double[] z) {
    int[] from = factors.upperColumns.line;
    int[] to = factors.upperColumns.index;
    double[] value = factors.upperColumns.value;
    for (int p = factors.upperColumns.start[slots()] - 1; p >= 0; p--) {
      double entry = value[p];
      x[to[p]] -= entry * x[from[p]];
      z[to[p]] -= entry * z[from[p]];
    }
  }

  private void upperTransposed(double[] y) {
    SparseLines upper = factors.upperColumns;
    divideByPivots(y);
    forwards(upper.index, upper.line, upper.value, upper.start[factors.size], y);
    for (int k = factors.size; k < slots(); k++) {
      y[k] -= upper.dot(k, y);
    }
  }

  private void lowerTransposed(WorkVector v) {
    double[] y = v.value;
    for (int t = factors.updates - 1; t >= 0; t--) {
      if (Math.abs(y[factors.size + t]) > Tolerances.ZERO) {
        factors.newRows.addTo(t, y[factors.size + t], y);
      }
      y[factors.size + t] = 0;
    }
    SparseLines lower = factors.lowerColumns;
    backwards(lower.index, lower.line, lower.value, lower.entries, y);
    v.listAll(factors.size);
  }

  private void divideByPivots(double[] x) {
    double[] inversePivot = factors.inversePivot;
    for (int k = 0, end = slots(); k < end; k++) {
      x[k] *= inversePivot[k];
    }
  }

  private static void forwards(int[] from, int[] to, double[] value, int entries, double[] x) {
    for (int p = 0; p < entries; p++) {
      x[to[p]] -= value[p] * x[from[p]];
    }
  }

  private static void backwards(int[] from, int[] to, double[] value, int entries, double[] x) {
    for (int p = entries - 1; p >= 0; p--) {
      x[to[p]] -= value[p] * x[from[p]];
    }
  }
}
