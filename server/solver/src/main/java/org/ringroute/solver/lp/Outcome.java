package org.ringroute.solver.lp;

/** How a run of the simplex ended. After each, the duals are as feasible as floating point gets. */
public enum Outcome {
  /** Every variable is within its bounds. */
  OPTIMAL,
  /** The duals can improve without end along {@link LinearProgram#ray}. */
  INFEASIBLE,
  /** The objective has passed the cut-off. */
  CUT_OFF,
  /** The pivots allowed are used up. */
  PIVOT_LIMIT,
  /** The factors keep failing their checks. */
  UNSTABLE
}
