package org.ringroute.solver;

import java.util.List;
import org.ringroute.solver.problem.GraphSize;
import org.ringroute.solver.problem.Infeasibility;
import org.ringroute.solver.problem.Link;
import org.ringroute.solver.problem.Problem;
import org.ringroute.solver.reduce.Connectivity;
import org.ringroute.solver.reduce.Reduction;
import org.ringroute.solver.reduce.Refutation;

/** Puts what reduction found into the forms that callers get. */
final class Reports {
  private static final GraphSize NOTHING = new GraphSize(0, 0, 0);

  private Reports() {}

  static Reduced of(Problem problem, Reduction reduction) {
    return new Reduced(
        reduction.steps(),
        sizes(problem, reduction),
        reduction instanceof Reduction.Open open ? open.remainder() : null,
        reduction instanceof Reduction.Solved solved ? solved.route() : null,
        reduction instanceof Reduction.Refuted refuted
            ? infeasibility(problem, refuted.refutation(), false)
            : null);
  }

  static Reduced.Sizes sizes(Problem problem, Reduction reduction) {
    return new Reduced.Sizes(
        GraphSize.of(problem),
        reduction instanceof Reduction.Open open ? open.remainder().size() : NOTHING);
  }

  static Infeasibility infeasibility(Problem problem, Refutation refutation, boolean minimal) {
    boolean directed = problem.network().isDirected();
    List<Link> conflict =
        refutation.blamed().stream().map(e -> new Link(e.from(), e.to(), directed)).toList();
    return new Infeasibility(
        refutation.obstacle(),
        refutation.steps(),
        conflict,
        minimal && !conflict.isEmpty(),
        Connectivity.allowsWalk(problem));
  }
}
