package org.ringroute.solver.lp;

/** Solves with the {@link Factors} of a basis B, in place, from a marked vector to a listed one. */
interface Solves {
  /** Solves B x = v. */
  void solve(WorkVector v);

  /** Solves y B = v. */
  void solveTransposed(WorkVector v);

  /** Puts the leaving slot's row of the inverse in a zero vector, and begins an update. */
  void solveLeaving(int slot, WorkVector row);

  /** Solves B x = v for the entering column, continuing the update, and for one more vector. */
  void solveEntering(WorkVector column, WorkVector other);
}
