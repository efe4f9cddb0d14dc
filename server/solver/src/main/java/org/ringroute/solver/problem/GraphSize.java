package org.ringroute.solver.problem;

/**
 * The size of a problem.
 *
 * @param edges the pairs of vertices that an edge joins, required or not
 */
public record GraphSize(int vertices, long edges, int requiredEdges) {
  /** The size of a problem as it was given. */
  public static GraphSize of(Problem problem) {
    return new GraphSize(problem.size(), problem.network().edgeCount(), problem.required().size());
  }
}
