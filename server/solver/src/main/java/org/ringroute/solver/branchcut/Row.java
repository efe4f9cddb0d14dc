package org.ringroute.solver.branchcut;

import org.ringroute.solver.cut.Cut;
import org.ringroute.solver.cut.SparseForm;

/**
 * A cut in the LP, whose left-hand side lies from low to high.
 *
 * @param decided whether a branching set the bounds, so that the row must stay
 */
record Row(SparseForm form, int low, int high, boolean decided) {
  Cut cut() {
    return form.cut();
  }
}
