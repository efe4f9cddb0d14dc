package org.ringroute.solver;

import org.ringroute.solver.branchcut.BranchAndCut;
import org.ringroute.solver.little.Little;
import org.ringroute.solver.search.Engine;

/** The exact method that searches what reduction leaves. */
public enum EngineChoice {
  /** The fastest there is. */
  AUTO,
  /** The paper's: Little's branch and bound with required edges, for up to about 40 vertices. */
  LITTLE,
  /** Branch and cut. */
  BRANCH_CUT;

  Engine create() {
    return this == LITTLE ? new Little() : new BranchAndCut();
  }
}
