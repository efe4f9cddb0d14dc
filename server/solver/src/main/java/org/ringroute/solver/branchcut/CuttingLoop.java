package org.ringroute.solver.branchcut;

import java.util.ArrayList;
import java.util.List;
import org.ringroute.solver.branchcut.Bounding.State;
import org.ringroute.solver.cut.Cut;
import org.ringroute.solver.cut.Separation;
import org.ringroute.solver.cut.Support;
import org.ringroute.solver.cut.Workbench;
import org.ringroute.solver.search.Crew;
import org.ringroute.solver.search.Search;

/** Raises one node's bound in rounds of cuts, until it closes or the gains tail off. */
final class CuttingLoop {
  /**
   * When to give up on a node.
   *
   * @param rounds how many rounds are judged together
   * @param gain the share of the gap that they must close
   * @param followEvery how often the LP solution is tried as a guide to a tour
   */
  record Patience(int rounds, double gain, int followEvery) {}

  static final Patience AT_ROOT = new Patience(6, 0.05, 6);
  static final Patience IN_TREE = new Patience(2, 0.15, 12);

  private static final int PRICE_RESERVE_EVERY = 3;
  private static final int PRICE_ALL_EVERY = 12;
  private static final int MIN_CUTS = 30;
  private static final double CUTS_PER_VERTEX = 0.15;

  /** Without a good tour the gap is taken to be this many units of cost for each vertex. */
  private static final double WIDEST_GAP = 0.02;

  /**
   * Cutting goes on if pricing in the missing edges has cost the objective this share of the gap.
   */
  private static final double SETBACK = 0.05;

  private final Shared shared;
  private final Search search;
  private final Bounding bounding;
  private final Relaxation relaxation;
  private final Separation separation;
  private final Heuristics heuristics;
  private final List<Double> estimates = new ArrayList<>();
  private long rounds;

  CuttingLoop(
      Shared shared, Bounding bounding, Crew<Workbench> crew, Heuristics heuristics, long seed) {
    this.shared = shared;
    this.bounding = bounding;
    this.heuristics = heuristics;
    search = shared.search();
    relaxation = bounding.relaxation;
    separation =
        new Separation(search, shared.pool(), crew, new Workbench(relaxation.vertices, seed));
  }

  State run(Patience patience) {
    estimates.clear();
    State state = bounding.solve();
    for (int round = 1; state == State.SOLVED; round++) {
      Support support = relaxation.support();
      estimates.add(bounding.estimate());
      boolean whole = WholeSolutions.isWhole(support);
      if (whole) {
        WholeSolutions.offerIfTour(support.adjacency(), search);
      } else if (++rounds % patience.followEvery == 0
          || (patience.equals(AT_ROOT) && isTailingOff(patience))) {
        heuristics.follow(support);
      }
      // A whole solution offers nothing to branch on, so its subtours are always cut off.
      if ((whole || !isTailingOff(patience)) && addCuts(support)) {
        state = solveAfterCuts(round);
        continue;
      }
      double before = bounding.estimate();
      state = bounding.solveWithAll(Integer.MAX_VALUE);
      if (state == State.SOLVED && isSettled(before, whole)) {
        state = bounding.solveWithoutNoise();
        break;
      }
      estimates.clear();
    }
    shared.pool().remember(relaxation.bindingCuts());
    return state;
  }

  private State solveAfterCuts(int round) {
    if (round % PRICE_ALL_EVERY == 0) {
      return bounding.solveWithAll(1);
    }
    return round % PRICE_RESERVE_EVERY == 0 ? bounding.solveWithReserve() : bounding.solve();
  }

  private double gap() {
    double widest = WIDEST_GAP * relaxation.vertices * shared.costs().unit;
    return Math.max(0.5, Math.min(widest, (double) search.upperBound() - 1 - bounding.estimate()));
  }

  private boolean isTailingOff(Patience patience) {
    int earlier = estimates.size() - 1 - patience.rounds;
    return earlier >= 0 && bounding.estimate() - estimates.get(earlier) < patience.gain * gap();
  }

  /** Whether pricing left the solution much as it was. */
  private boolean isSettled(double estimateBefore, boolean wasWhole) {
    return estimateBefore - bounding.estimate() < SETBACK * gap()
        && (wasWhole || !WholeSolutions.isWhole(relaxation.support()));
  }

  private boolean addCuts(Support support) {
    int wanted = MIN_CUTS + (int) (CUTS_PER_VERTEX * relaxation.vertices);
    List<Cut> cuts = separation.separate(support, relaxation.bindingCuts(), wanted);
    if (cuts.isEmpty()) {
      return false;
    }
    relaxation.retireIdleRows();
    long room = search.run().budget().memoryBytes() / 4 - relaxation.rowBytes();
    int added = 0;
    for (; added < cuts.size() && (added == 0 || room > 0) && !search.stopped(); added++) {
      relaxation.addCut(cuts.get(added));
      room -= cuts.get(added).bytes();
    }
    search.run().counters().cuts().addAndGet(added);
    return true;
  }
}
