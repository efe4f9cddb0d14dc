package org.ringroute.solver.tour;

import java.util.function.Supplier;

/**
 * One attempt with a population: fills it with local optima, breeds it narrowly and then widely
 * until it converges, and only then lets in the search's best tour, which earlier would take over.
 */
final class Evolution {
  /**
   * How thorough an attempt is.
   *
   * @param seedDepth the steps in a Lin-Kernighan chain on the first tours
   * @param patience the quiet generations that end each stage of breeding
   */
  record Plan(int tours, int seedDepth, int patience) {}

  /** What each first tour may spend on getting rid of missing edges. */
  private static final long GAP_WORK_PER_VERTEX = 10;

  private final Plan plan;
  private final Terrain terrain;
  private final Supplier<int[]> seeds;
  private final ChainedSearch seeder;
  private final Population population;
  private boolean seeding;
  private boolean metBestTour;

  Evolution(Terrain terrain, Plan plan, Supplier<int[]> seeds) {
    this.plan = plan;
    this.seeds = seeds;
    this.terrain = terrain;
    seeder = new ChainedSearch(terrain);
    population = new Population(terrain, plan.tours, plan.patience);
  }

  /** Does about this much work, and returns whether any is left. */
  boolean advance(long budget) {
    long end = work() + budget;
    boolean going = true;
    while (going && work() < end && !terrain.search().stopped()) {
      going = step(end - work());
      if (population.bestCost() <= terrain.search().lowerBound()) {
        break;
      }
    }
    if (population.bestCost() < terrain.search().upperBound()) {
      terrain.offer(population.bestTour());
    }
    return going;
  }

  private long work() {
    return seeder.work() + population.work();
  }

  private boolean step(long budget) {
    if (!population.isFull()) {
      seed(budget);
    } else if (!population.hasConverged()) {
      population.breed();
    } else {
      int[] best = terrain.search().bestTour();
      if (metBestTour || best == null || terrain.search().upperBound() >= population.bestCost()) {
        return false;
      }
      metBestTour = true;
      population.add(best);
    }
    return true;
  }

  private void seed(long budget) {
    if (!seeding) {
      seeder.startFrom(seeds.get());
    }
    seeding = !seeder.descend(plan.seedDepth, budget);
    if (!seeding) {
      seeder.closeGaps(GAP_WORK_PER_VERTEX * terrain.size());
      population.add(seeder.tour());
    }
  }
}
