package org.ringroute.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringroute.solver.graph.Instance;

class ChainedSearchTest {
  @Test
  void theRunningCostIsTheToursAndNeverRises() {
    for (int seed = 0; seed < 150; seed++) {
      assertSound(Samples.any(3 + seed % 47, seed), seed);
    }
  }

  @Test
  void theSameHoldsOnATwoLevelRing() {
    assertSound(Samples.any(Ring.LARGEST_ARRAY + 1, 5), 5);
  }

  private static void assertSound(Instance instance, int seed) {
    Terrain terrain = Samples.terrain(instance, seed);
    ChainedSearch chain = new ChainedSearch(terrain);
    chain.startFrom(seed % 2 == 0 ? new Greedy(terrain).toTour() : RandomWalk.tour(terrain));
    for (int slice = 0; slice < 8; slice++) {
      long before = chain.cost();
      chain.run(5L * instance.size());
      assertThat(Samples.keepsForcedEdges(instance, chain.tour())).as("seed %d", seed).isTrue();
      assertThat(chain.cost())
          .isEqualTo(terrain.costs().of(chain.tour()))
          .isLessThanOrEqualTo(before);
    }
  }

  @Test
  void aDoubledGraphIsImprovedWithoutLeavingItsTours() {
    Instance instance = Samples.doubled(40, new Random(2));
    ChainedSearch chain = new ChainedSearch(Samples.terrain(instance, 2));
    int[] inOrder = new int[instance.size()];
    Arrays.setAll(inOrder, v -> v);
    chain.startFrom(inOrder);

    assertThat(chain.descend(10, Long.MAX_VALUE)).isTrue();

    assertThat(instance.cost(chain.tour())).isLessThan(instance.cost(inOrder) / 4);
  }
}
