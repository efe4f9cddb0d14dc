package org.ringroute.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringroute.solver.problem.GraphSize;
import org.ringroute.solver.problem.Infeasibility;
import org.ringroute.solver.problem.Remainder;
import org.ringroute.solver.problem.Route;
import org.ringroute.solver.problem.Step;

/**
 * What the checks and the vertex-edge transformation make of a problem. Exactly one of the last
 * three parts is present.
 *
 * @param steps every deduction, in order
 * @param remainder the smaller problem that needs a search
 * @param route the only route
 * @param infeasibility why there is none; its conflict is not made minimal, which takes a search
 */
public record Reduced(
    List<Step> steps,
    Sizes sizes,
    @Nullable Remainder remainder,
    @Nullable Route route,
    @Nullable Infeasibility infeasibility) {

  /** The size of a problem as given and as left to search, which is nothing if it is settled. */
  public record Sizes(GraphSize before, GraphSize after) {}
}
