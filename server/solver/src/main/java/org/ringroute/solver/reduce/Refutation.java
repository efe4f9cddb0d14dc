package org.ringroute.solver.reduce;

import java.util.List;
import org.ringroute.solver.problem.Edge;
import org.ringroute.solver.problem.Obstacle;
import org.ringroute.solver.problem.Problem;
import org.ringroute.solver.problem.Step;

/**
 * A proof that a problem has no route.
 *
 * @param steps only the deductions that the obstacle rests on
 * @param blamed the required edges that it rests on, in the problem's order
 */
public record Refutation(Obstacle obstacle, List<Step> steps, List<Edge> blamed) {
  /** A search that found nothing may have relied on any required edge. */
  public static Refutation bySearch(Problem problem) {
    return new Refutation(new Obstacle.Exhausted(), List.of(), problem.required());
  }

  /** The outcome for an obstacle that shows without any deduction. */
  static Reduction plain(Obstacle obstacle, List<Edge> blamed) {
    return new Reduction.Refuted(new Refutation(obstacle, List.of(), blamed), List.of());
  }
}
