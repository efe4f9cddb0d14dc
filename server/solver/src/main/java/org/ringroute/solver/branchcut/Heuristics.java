package org.ringroute.solver.branchcut;

import org.jspecify.annotations.Nullable;
import org.ringroute.solver.cut.Support;
import org.ringroute.solver.search.Search;
import org.ringroute.solver.tour.TourSearch;

/** One thread's searches for tours, and the share of its effort that they get. */
final class Heuristics {
  private static final int SLICES_PER_NODE = 4;

  /** After each attempt that has converged, the tree must grow by this factor before the next. */
  private static final int BACK_OFF = 8;

  /** The backtracking that goes with one slice of local search, for each vertex. */
  private static final long STEPS_PER_VERTEX = 1000;

  private final Search search;
  private final boolean enabled;
  private final TourSearch tours;
  private final @Nullable Backtracking backtracking;
  private int attempts;
  private long nodes;
  private long restingUntil;

  /** Backtracks too, while no tour is known, if it is given all edges. */
  Heuristics(Shared shared, @Nullable EdgeList all, long seed) {
    search = shared.search();
    enabled = shared.audit().allowsHeuristics();
    tours = new TourSearch(search.instance(), shared.nearest(), search, seed);
    backtracking = all == null || !enabled ? null : new Backtracking(search, all);
  }

  /** Looks for a first tour. */
  void start() {
    if (enabled) {
      tours.start();
    }
    backtrack();
  }

  private void backtrack() {
    if (backtracking != null) {
      backtracking.advance(STEPS_PER_VERTEX * Math.min(1000, search.instance().size()));
    }
  }

  /** Works for one slice, unless so many attempts have converged; says whether it did. */
  boolean improve(int maxAttempts) {
    if (!enabled || attempts >= maxAttempts || search.stopped()) {
      return false;
    }
    attempts += tours.improve() ? 0 : 1;
    return true;
  }

  /** Kicks the best tour until that has little more to give. */
  void polish() {
    boolean goesOn = enabled;
    while (goesOn) {
      goesOn = tours.polish();
    }
  }

  /** Looks for a tour near an LP solution. */
  void follow(Support support) {
    if (enabled) {
      tours.follow(support.from(), support.to(), support.values());
    }
  }

  /** Does the work that goes with one node of the tree. */
  void accompanyNode() {
    nodes++;
    for (int slice = 0; slice < SLICES_PER_NODE; slice++) {
      backtrack();
      int before = attempts;
      if (nodes >= restingUntil && improve(Integer.MAX_VALUE) && attempts > before) {
        restingUntil = BACK_OFF * nodes;
      }
    }
  }
}
