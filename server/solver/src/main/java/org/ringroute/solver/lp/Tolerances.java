package org.ringroute.solver.lp;

/**
 * The simplex's tolerances, for small whole coefficients and costs near 1. None affects a proof.
 */
final class Tolerances {
  /** A computed entry below this is rounding noise, and is dropped to keep vectors sparse. */
  static final double ZERO = 1e-12;

  /** A variable may pass its bound by this much: far above the noise, far below any useful cut. */
  static final double PRIMAL = 1e-7;

  /** A reduced cost may have the wrong sign by this much, which buys larger pivots (Harris). */
  static final double DUAL = 1e-9;

  /** A reduced cost that drifted less than this is mended by shifting the cost, not by a flip. */
  static final double SHIFT = 1e-7;

  /** A smaller pivot would make the basis all but singular. */
  static final double PIVOT = 1e-7;

  /** The pivot, computed by row and by column, may differ by this share before a refactoring. */
  static final double DRIFT = 1e-7;

  /**
   * An elimination pivot is at least this share of its row's largest entry, which limits growth.
   */
  static final double THRESHOLD = 0.1;

  /** Updated steepest-edge weights can cancel to nothing; they are kept above this. */
  static final double LEAST_WEIGHT = 1e-4;

  private Tolerances() {}
}
