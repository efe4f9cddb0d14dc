package org.ringroute.bench.compare;

/**
 * What one solver made of one instance.
 *
 * @param optimum infinite if there is no tour, and NaN if nothing was proved
 */
record Attempt(Ending ending, double optimum, double seconds) {
  /** How an attempt ended. */
  enum Ending {
    PROVED,
    TIME_LIMIT,
    /** The solver ended with neither a proof nor a time-out. */
    FAILED,
    /** The solver cannot be given this problem. */
    SKIPPED
  }

  static final Attempt FAILED = new Attempt(Ending.FAILED, Double.NaN, Double.NaN);
  static final Attempt SKIPPED = new Attempt(Ending.SKIPPED, Double.NaN, Double.NaN);

  static Attempt proved(double optimum, double seconds) {
    return new Attempt(Ending.PROVED, optimum, seconds);
  }

  static Attempt infeasible(double seconds) {
    return proved(Double.POSITIVE_INFINITY, seconds);
  }

  static Attempt timedOut(double limit) {
    return new Attempt(Ending.TIME_LIMIT, Double.NaN, limit);
  }

  boolean isProved() {
    return ending == Ending.PROVED;
  }
}
