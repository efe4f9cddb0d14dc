package org.ringroute.solver;

import java.util.concurrent.CompletableFuture;
import org.ringroute.solver.problem.InvalidProblemException;
import org.ringroute.solver.problem.Problem;
import org.ringroute.solver.reduce.Reduction;
import org.ringroute.solver.search.Budget;
import org.ringroute.solver.search.Run;
import org.ringroute.solver.search.StopReason;
import org.ringroute.solver.search.WorkerPool;

/**
 * Finds the cheapest route of a problem and proves it so, or proves that there is none.
 *
 * <pre>{@code
 * try (WorkerPool pool = new WorkerPool(4)) {
 *   Result result = new Solver(pool).solve(problem, Options.DEFAULT);
 * }
 * }</pre>
 *
 * <p>Any number of solves may run at once; they take turns on the pool's workers.
 */
public final class Solver {
  private final WorkerPool pool;

  /** A solver that works on the given pool, which stays the caller's to close. */
  public Solver(WorkerPool pool) {
    this.pool = pool;
  }

  /**
   * Starts a solve and its clock, and returns at once.
   *
   * @param onChange called on a solver thread when the sizes become known, for each better route
   *     and once the result is there; it must neither block nor throw
   * @throws InvalidProblemException if the starting route is no route of the problem, or a walk has
   *     too many stops for the memory budget
   */
  public Solve start(Problem problem, Options options, Runnable onChange) {
    Solve solve = new Solve(pool, problem, options, onChange);
    pool.execute(solve::work);
    return solve;
  }

  /** Solves a problem and waits for the result. See {@link #start}. */
  public Result solve(Problem problem, Options options) {
    return start(problem, options, () -> {}).result().join();
  }

  /**
   * Runs only the checks and the transformation, and returns at once. Cancelling the future stops
   * the work.
   *
   * @throws InvalidProblemException if a walk has too many stops for the default memory budget
   */
  public CompletableFuture<Reduced> reduce(Problem problem) {
    Run run = new Run(pool, Budget.unlimited(1), 0);
    Reduction.checkMemory(problem, run.budget().memoryBytes());
    CompletableFuture<Reduced> reduced =
        CompletableFuture.supplyAsync(
            () -> Reports.of(problem, Reduction.of(problem, true, run::stopped)), pool::execute);
    var unused = reduced.whenComplete((value, failure) -> run.stop(StopReason.STOPPED));
    return reduced;
  }
}
