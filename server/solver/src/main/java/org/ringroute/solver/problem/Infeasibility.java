package org.ringroute.solver.problem;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Why a problem has no route.
 *
 * @param steps the deductions that lead to the obstacle, in order; none if it is plain as given
 * @param conflict required edges that no route can use together; none if they are not to blame
 * @param conflictMinimal whether a route was found for the conflict less any one of its edges
 * @param walkPossible whether the same problem is known to have a route as a {@link Shape#WALK}
 */
public record Infeasibility(
    Obstacle obstacle,
    List<Step> steps,
    List<Link> conflict,
    boolean conflictMinimal,
    boolean walkPossible) {

  /** The obstacle and the conflict in a few sentences. The steps are only counted. */
  public String describe(IntFunction<String> labels) {
    StringBuilder text = new StringBuilder(obstacle.describe(labels));
    if (!steps.isEmpty()) {
      text.append(" This follows from ").append(steps.size());
      text.append(steps.size() == 1 ? " forced step." : " forced steps.");
    }
    if (conflict.size() == 1) {
      text.append(" No route can use the required edge ").append(Words.links(conflict, labels));
      text.append('.');
    } else if (!conflict.isEmpty()) {
      text.append(" The required edges ").append(Words.links(conflict, labels));
      text.append(
          conflictMinimal
              ? " conflict; without any one of them the others fit."
              : " conflict; fewer of them may do so too.");
    }
    return text.toString();
  }
}
