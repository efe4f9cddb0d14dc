package org.ringroute.solver.branchcut;

import java.util.List;
import org.ringroute.solver.lp.Basis;

/** A {@link Relaxation} at rest, from which any worker can go on. Nothing in it is ever changed. */
record Snapshot(EdgeList columns, EdgeList reserve, boolean complete, List<Row> rows, Basis basis) {
  /** Rows are shared with other snapshots; about this share of them is taken to be this one's. */
  private static final int SHARERS = 4;

  long bytes() {
    long cuts = 0;
    for (Row row : rows) {
      cuts += 8 + row.cut().bytes() / SHARERS;
    }
    return columns.bytes() + reserve.bytes() + basis.bytes() + cuts;
  }
}
