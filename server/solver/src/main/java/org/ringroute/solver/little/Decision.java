package org.ringroute.solver.little;

import org.jspecify.annotations.Nullable;

/** That tours take the arc (row, column) or do not, after the decisions that lead there. */
record Decision(@Nullable Decision previous, int row, int column, boolean included) {
  void applyTo(ReducedMatrix matrix) {
    if (included) {
      matrix.include(row, column);
    } else {
      matrix.exclude(row, column);
    }
  }
}
