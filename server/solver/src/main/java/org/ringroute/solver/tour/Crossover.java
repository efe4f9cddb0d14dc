package org.ringroute.solver.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ringroute.solver.search.Search;

/**
 * Improves one tour with edges of another: makes children, and keeps the best in the tour's place.
 *
 * <p>A narrow crossing gives each child one alternating cycle. A wide one also grows blocks: while
 * a child has subtours, it takes a further cycle that runs both inside and outside the smallest.
 * That finds the changes which are only tours as a whole, such as another order of clusters.
 */
final class Crossover {
  private static final int CHILDREN = 30;
  private static final int LARGEST_BLOCK = 8;
  private static final int MOST_MERGE_CROSSINGS = 200;

  /** Stands in for the entropy lost by a child that loses none, so that such children win. */
  private static final double LEAST_LOSS = 1e-9;

  private final Costs costs;
  private final Search search;
  private final SplittableRandom random;
  private final AlternatingCycles finder;
  private final Child child;
  private final EdgeCounts counts;
  private long crossings;

  private int[] chosen = {};
  private long chosenGain;
  private double chosenScore;

  Crossover(Terrain terrain, EdgeCounts counts) {
    costs = terrain.costs();
    search = terrain.search();
    this.counts = counts;
    random = terrain.random();
    finder = new AlternatingCycles(costs.size(), random);
    child = new Child(terrain);
  }

  /** The first tour, with those changes from the second that make it cheaper. */
  static int[] merge(Terrain terrain, int[] first, int[] second) {
    LinkedTour tour = new LinkedTour(terrain.costs(), first);
    LinkedTour other = new LinkedTour(terrain.costs(), second);
    EdgeCounts counts = new EdgeCounts(terrain.size(), 2);
    counts.count(tour, 1);
    counts.count(other, 1);
    Crossover crossover = new Crossover(terrain, counts);
    boolean improved = true;
    for (int i = 0; i < MOST_MERGE_CROSSINGS && improved; i++) {
      improved = crossover.improve(tour, other, false) || crossover.improve(tour, other, true);
    }
    return tour.toOrder();
  }

  /** The work so far, in units of about a microsecond. */
  long work() {
    return child.work() / 30 + crossings * (2 + costs.size() / 100);
  }

  /** Returns whether the tour became cheaper. */
  boolean improve(LinkedTour tour, LinkedTour other, boolean wide) {
    crossings++;
    List<int[]> cycles = finder.find(tour, other, wide ? Integer.MAX_VALUE : CHILDREN);
    if (cycles.isEmpty()) {
      return false;
    }
    child.startFrom(tour);
    long[] gains = new long[cycles.size()];
    for (int c = 0; c < gains.length; c++) {
      gains[c] = child.gainOf(cycles.get(c), other);
    }
    chosenScore = 0;
    for (int c = 0; c < Math.min(CHILDREN, gains.length); c++) {
      if (gains[c] > 0 && !search.stopped()) {
        growBlock(cycles, gains, c, wide ? LARGEST_BLOCK : 1);
      }
    }
    if (chosenScore == 0) {
      return false;
    }
    for (int i = 0; i < chosen.length; i += 3) {
      tour.set(chosen[i], chosen[i + 2], costs.of(chosen[i] / 2, chosen[i + 2]));
    }
    tour.cost -= chosenGain;
    counts.apply(chosen);
    return true;
  }

  private void growBlock(List<int[]> cycles, long[] gains, int centre, int largest) {
    List<Integer> block = new ArrayList<>();
    for (int next = centre; next >= 0; ) {
      block.add(next);
      for (int c : block) {
        child.trade(cycles.get(c), gains[c]);
      }
      boolean whole = child.trace();
      next = whole || block.size() == largest ? -1 : bridge(cycles, block);
      if (child.complete()) {
        judge();
      }
      child.undo();
    }
  }

  /** A random cycle outside the block that crosses the edge of the smallest subtour, or -1. */
  private int bridge(List<int[]> cycles, List<Integer> block) {
    int offset = random.nextInt(cycles.size());
    for (int i = 0; i < cycles.size(); i++) {
      int c = (offset + i) % cycles.size();
      if (!block.contains(c) && child.leavesSmallest(cycles.get(c))) {
        return c;
      }
    }
    return -1;
  }

  private void judge() {
    int[] changes = child.changes();
    double score = child.gain() / Math.max(LEAST_LOSS, -counts.preview(changes));
    if (score > chosenScore) {
      chosen = changes;
      chosenGain = child.gain();
      chosenScore = score;
    }
  }
}
