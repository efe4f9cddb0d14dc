package org.ringroute.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringroute.solver.model.Route;
import org.ringroute.solver.pack.Packed;
import org.ringroute.solver.search.Checkpoints;
import org.ringroute.solver.search.Exchange;

/**
 * One solve's share of a search that is stored, or spread over several solves of the same problem.
 *
 * <p>The solve answers only for the {@link Subtrees} that it is given, and takes the caller's word
 * for the rest. Alone, that is {@code give(Subtrees.WHOLE)} and {@code
 * boundElsewhere(Long.MAX_VALUE)}. Until its first subtrees come it looks for better routes, and
 * whenever it runs out of them later it waits, so the caller must go on feeding it or stop it.
 *
 * <p>Pass on news in this order: the best route, the warm start, subtrees, the bound elsewhere.
 * Safe for many threads. Every method may be called before, during and after the solve.
 */
public final class SharedTree {
  /**
   * All that a solve answered for at one moment. It rests on the {@link Solve#bestRoute} that is
   * read after it, so store the two together.
   *
   * @param kept what the solve still answers for, or null if nothing is left
   * @param given parts for other solves, for which it no longer does
   */
  public record Checkpoint(@Nullable Subtrees kept, List<Subtrees> given) {
    /** Copies the list. */
    public Checkpoint {
      given = List.copyOf(given);
    }
  }

  final Exchange exchange = new Exchange();

  private final Checkpoints checkpoints = new Checkpoints(exchange);

  // Both are guarded by the list.
  private final List<Route> earlyRoutes = new ArrayList<>();
  private @Nullable Consumer<Route> solve;

  /** A share that holds nothing, for one solve. */
  public SharedTree() {}

  void bind(Consumer<Route> routes) {
    synchronized (earlyRoutes) {
      if (solve != null) {
        throw new IllegalStateException("a shared tree serves one solve; make a new one for each");
      }
      earlyRoutes.forEach(routes);
      earlyRoutes.clear();
      solve = routes;
    }
  }

  /**
   * Makes the solve answer for more subtrees. See {@link #isMismatched} for those it cannot read.
   */
  public void give(Subtrees subtrees) {
    exchange.give(subtrees.bytes());
  }

  /**
   * Tells of a route found elsewhere. If it is the best so far, the solve's listener may hear of it
   * on this thread.
   *
   * @throws org.ringroute.solver.model.InvalidProblemException if it is no route of the problem;
   *     before the solve, its start throws that
   */
  public void offer(Route route) {
    Objects.requireNonNull(route, "route");
    Consumer<Route> routes;
    synchronized (earlyRoutes) {
      routes = solve;
      if (routes == null) {
        earlyRoutes.add(route);
        return;
      }
    }
    routes.accept(route);
    exchange.wake();
  }

  /**
   * States, in place of the last such statement, the least bound of all subtrees for which this
   * solve does not answer, those that it has given away included. It is taken on trust.
   *
   * @param bound {@link Long#MIN_VALUE}, as at first, if nothing is known, and {@link
   *     Long#MAX_VALUE} if nothing is elsewhere
   */
  public void boundElsewhere(long bound) {
    exchange.boundElsewhere(bound);
  }

  /**
   * Writes down what the solve answers for, however it has fared, and may take parts from it.
   *
   * @param maxBytes for each {@link Subtrees}. To fit, those kept give way to their ancestors,
   *     which loses work but no route.
   * @param partsToGive at most so many like shares leave the solve, and lower the bound elsewhere
   */
  public Checkpoint checkpoint(int maxBytes, int partsToGive) {
    if (maxBytes < 0 || partsToGive < 0) {
      throw new IllegalArgumentException(
          "a checkpoint cannot have " + maxBytes + " bytes and " + partsToGive + " parts");
    }
    Checkpoints.Taken taken = checkpoints.take(maxBytes, partsToGive);
    Packed kept = taken.kept();
    return new Checkpoint(
        kept == null ? null : new Subtrees(kept),
        taken.given().stream().map(Subtrees::new).toList());
  }

  /** Whether the solve is ready to search, and holds nothing at all. Cheap. */
  public boolean isHungry() {
    return exchange.isHungry();
  }

  /**
   * The root's cuts, fixings and basis in at most 16 MiB, if they have changed since the last call.
   * Like a checkpoint, they rest on the best route that is read after them.
   */
  public byte @Nullable [] newRoot() {
    return exchange.warmStarts().takeNew();
  }

  /**
   * Saves the solve the work on the root, if it comes before the first subtrees. It is ignored if
   * it is damaged, is another problem's, or rests on a better route than the solve has.
   */
  public void warmStart(byte[] root) {
    exchange.warmStarts().accept(root.clone());
  }

  /**
   * Whether some subtrees could not be read: they are damaged, are of another format, problem or
   * engine, or rest on a better route than the solve has. Its tree then proves nothing and its
   * checkpoints keep the whole problem. Stop it, and start afresh.
   */
  public boolean isMismatched() {
    return exchange.isMismatched();
  }
}
