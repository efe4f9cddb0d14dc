package org.ringroute.solver.tour;

import org.ringroute.solver.search.Search;

/**
 * Chained Lin-Kernighan: kicks the tour, repairs it by local search, and keeps the result unless it
 * is worse. Keeping equal tours lets it drift over the plateaus of grids and unit weights.
 */
final class ChainedSearch {
  private static final int DEPTH = 10;

  private final Terrain terrain;
  private final Search search;
  private final WorkingTour tour;
  private final LinKernighan linKernighan;
  private final DoubleBridge doubleBridge;
  private long kicks;

  ChainedSearch(Terrain terrain) {
    this.terrain = terrain;
    search = terrain.search();
    tour = new WorkingTour(terrain.costs());
    linKernighan = new LinKernighan(terrain, tour);
    doubleBridge = new DoubleBridge(terrain, tour);
  }

  long cost() {
    return tour.cost();
  }

  int[] tour() {
    return tour.ring().toArray();
  }

  /** The work so far, in units of about a microsecond. */
  long work() {
    return linKernighan.steps() + kicks;
  }

  /** Goes on from a tour that local search has been over already. */
  void adopt(int[] order) {
    tour.load(order);
  }

  /** Goes on from a tour that may be improved anywhere. */
  void startFrom(int[] order) {
    tour.load(order);
    for (int v : order) {
      tour.wake(v);
    }
  }

  /** Descends by chains of this many steps, and returns whether it reached a local optimum. */
  boolean descend(int depth, long budget) {
    linKernighan.optimise(depth, budget);
    tour.settle();
    return !tour.hasAwake();
  }

  /** Ends the descent, then kicks, for about this much work; and offers what it has reached. */
  void run(long budget) {
    long end = work() + budget;
    descend(DEPTH, budget);
    while (work() < end && tour.cost() > search.lowerBound() && !search.stopped()) {
      kickAt(terrain.random().nextInt(terrain.size()));
    }
    if (tour.cost() < search.upperBound()) {
      terrain.offer(tour());
    }
  }

  private void kickAt(int vertex) {
    long before = tour.cost();
    kicks++;
    doubleBridge.kick(vertex);
    linKernighan.optimise(DEPTH, Long.MAX_VALUE);
    if (tour.cost() <= before) {
      tour.settle();
    } else {
      tour.revert();
    }
  }
}
