package org.ringroute.solver;

import org.jspecify.annotations.Nullable;
import org.ringroute.solver.problem.Infeasibility;
import org.ringroute.solver.problem.Route;

/**
 * The end of a solve: what was proved and, apart from that, why it stopped.
 *
 * @param limit present for {@link Status#FEASIBLE} and {@link Status#UNKNOWN}
 * @param route present for {@link Status#OPTIMAL} and {@link Status#FEASIBLE}
 * @param infeasibility present for {@link Status#INFEASIBLE}
 * @param progress the final cost, bound and counts
 */
public record Result(
    Status status,
    @Nullable Limit limit,
    @Nullable Route route,
    @Nullable Infeasibility infeasibility,
    Progress progress) {

  /** What was proved. */
  public enum Status {
    /** No route is cheaper than the one returned. */
    OPTIMAL,
    /** There is a route, and a limit came before the proof. */
    FEASIBLE,
    /** No route exists. */
    INFEASIBLE,
    /** A limit came before any route. */
    UNKNOWN
  }

  /** What ended a solve before its proof. */
  public enum Limit {
    TIME,
    NODES,
    GAP,
    MEMORY,
    /** {@link Solve#stop} was called. */
    STOPPED
  }
}
