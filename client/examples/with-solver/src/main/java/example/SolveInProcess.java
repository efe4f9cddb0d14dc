package example;

import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.ringroute.solver.Problem;
import org.ringroute.solver.ProblemBuilder;
import org.ringroute.solver.Result;
import org.ringroute.solver.Solver;
import org.ringroute.solver.model.Route;

/**
 * Finds the cheapest ring through four stops that uses the street from stop 0 to stop 2, and those
 * from stop 0 to the stops in the arguments.
 */
@NullMarked
public final class SolveInProcess {
  private SolveInProcess() {}

  public static void main(String[] args) {
    int[] from = {0, 1, 2, 3, 0, 1};
    int[] to = {1, 2, 3, 0, 2, 3};
    long[] lengths = {4, 3, 5, 2, 6, 7};
    ProblemBuilder problem = Problem.ofEdges(4, from, to, lengths).require(0, 2).start(0);
    for (String stop : args) {
      problem.require(0, Integer.parseInt(stop));
    }

    try (Solver solver = new Solver()) {
      Result result = solver.solve(problem.build());
      Route route = result.route();
      if (route == null) {
        System.out.println(result); // The status, and why there is no route.
      } else {
        System.out.println(
            result.status() + " " + route.cost() + " " + Arrays.toString(route.vertices()));
      }
    }
  }
}
