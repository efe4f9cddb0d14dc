package org.ringroute.solver.branchcut;

import org.jspecify.annotations.Nullable;

/** Lets a test watch every step that could lose a tour, and take away what would hide a loss. */
interface Audit {
  Audit NONE = new Audit() {};

  /**
   * A node with these decisions has this relaxation, and this bound on tours that beat the best.
   */
  default void bounded(Subproblem.@Nullable Path path, Relaxation relaxation, long bound) {}

  /** Whether tours may come from anywhere but the tree. */
  default boolean allowsHeuristics() {
    return true;
  }

  /** Whether to treat the simplex's last run as a failure. */
  default boolean spoilsSimplex() {
    return false;
  }
}
