package org.ringroute.solver.search;

/** An exact method. */
@FunctionalInterface
public interface Engine {
  /** Offers tours and raises the bound until {@link Search#stopped}, which a proof makes true. */
  void solve(Search search);
}
