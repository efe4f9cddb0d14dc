package org.ringroute.solver.problem;

import java.util.List;
import java.util.Map;

/** A graph as the caller gave it. */
interface Source {
  /** The number of vertices. */
  int size();

  /** Checks every weight against the limits, and tells whether any is negative. */
  boolean checkWeights(WeightLimits limits);

  /**
   * The edges to choose from.
   *
   * @param directed whether the caller called the graph directed
   * @param hasRequired whether any edge is required, without which direction may make no difference
   */
  Network network(boolean directed, boolean hasRequired);

  /** The edges at the given places in the caller's list. */
  default List<Edge> listed(int[] indexes, boolean directed) {
    if (indexes.length > 0) {
      throw new InvalidProblemException(
          InvalidProblemException.Part.REQUIRED, "only the edges of a list have indexes");
    }
    return List.of();
  }

  /** The weight of the lightest loop at each vertex that has one. */
  default Map<Integer, Long> loops() {
    return Map.of();
  }
}
