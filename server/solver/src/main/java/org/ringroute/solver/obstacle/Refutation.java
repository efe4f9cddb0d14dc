package org.ringroute.solver.obstacle;

import java.util.List;
import org.ringroute.solver.model.Step;
import org.ringroute.solver.problem.CheckedProblem;
import org.ringroute.solver.problem.RequiredEdge;

/**
 * A proof that a problem has no route.
 *
 * @param steps only the deductions that the obstacle rests on
 * @param blamed the required edges that it rests on, in the problem's order
 */
public record Refutation(Obstacle obstacle, List<Step> steps, List<RequiredEdge> blamed) {
  /** A search that found nothing may have relied on any required edge. */
  public static Refutation bySearch(CheckedProblem problem) {
    return new Refutation(Obstacle.EXHAUSTED, List.of(), problem.required());
  }

  /** The obstacle and the blamed edges in a few sentences. The steps are only counted. */
  public String describe(CheckedProblem problem, boolean minimal) {
    StringBuilder text = new StringBuilder(obstacle.describe(problem::label));
    if (!steps.isEmpty()) {
      text.append(" This follows from ").append(steps.size());
      text.append(steps.size() == 1 ? " forced step." : " forced steps.");
    }
    if (!blamed.isEmpty()) {
      String edges = Words.links(Link.of(blamed), problem::label);
      if (blamed.size() == 1) {
        text.append(" No route can use the required edge ").append(edges).append('.');
      } else {
        text.append(" The required edges ")
            .append(edges)
            .append(" conflict: no route uses them all.");
        text.append(' ').append(remedy(problem, minimal));
      }
    }
    return text.toString();
  }

  /** A minimal conflict was tried with no other edge required, so it says nothing of those. */
  private String remedy(CheckedProblem problem, boolean minimal) {
    if (!minimal) {
      return "Dropping one of them may not be enough.";
    }
    return blamed.size() == problem.required().size()
        ? "There is a route once any one of them is no longer required."
        : "At least one of them must be dropped, and there may be more conflicts with the other required edges.";
  }
}
