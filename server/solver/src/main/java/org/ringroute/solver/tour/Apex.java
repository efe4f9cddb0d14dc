package org.ringroute.solver.tour;

import org.ringroute.solver.graph.Geometry;
import org.ringroute.solver.graph.Instance;

/** The vertex that a 1-tree's spanning tree leaves out, with all of its edges. */
final class Apex {
  final int vertex;
  private final int mate;
  private final IntList others = new IntList();
  private final long[] weight;

  /** Prefers a vertex without a place, since its edges are the ones that no k-d tree can prune. */
  Apex(Instance instance) {
    Geometry geometry = instance.graph().geometry();
    int chosen = instance.size() - 1;
    while (chosen > 0 && (geometry == null || geometry.isPlaced(chosen))) {
      chosen--;
    }
    vertex = chosen;
    mate = instance.mate(vertex);
    weight = new long[instance.size()];
    instance
        .graph()
        .forEachEdgeAt(
            vertex,
            (u, v, edgeWeight) -> {
              others.add(v);
              weight[v] = edgeWeight;
            });
  }

  /** Adds its two cheapest edges to a tree, or as many as it has. */
  void attach(OneTree tree, long[] potential) {
    int first = cheapestBut(-1, potential);
    if (first >= 0) {
      tree.add(vertex, first, weight[first]);
    }
    int second = cheapestBut(first, potential);
    if (second >= 0) {
      tree.add(vertex, second, weight[second]);
    }
  }

  private int cheapestBut(int excluded, long[] potential) {
    int cheapest = -1;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < others.size(); i++) {
      int v = others.get(i);
      long price = v == mate ? OneTree.FORCED : OneTree.price(weight[v], 0, potential[v]);
      if (price < least && v != excluded) {
        least = price;
        cheapest = v;
      }
    }
    return cheapest;
  }
}
