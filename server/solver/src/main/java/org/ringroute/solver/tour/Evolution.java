package org.ringroute.solver.tour;

/**
 * One attempt with a population: fills it with local optima, breeds it narrowly and then widely
 * until it converges, and only then lets in the search's best tour, which earlier would take over.
 */
final class Evolution {
  private static final int SEED_DEPTH = 1;

  private final Terrain terrain;
  private final ChainedSearch seeder;
  private final Population population;
  private boolean seeding;
  private boolean metBestTour;

  Evolution(Terrain terrain, int tours) {
    this.terrain = terrain;
    seeder = new ChainedSearch(terrain);
    population = new Population(terrain, tours);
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
      seeder.startFrom(RandomWalk.tour(terrain));
    }
    seeding = !seeder.descend(SEED_DEPTH, budget);
    if (!seeding) {
      population.add(seeder.tour());
    }
  }
}
