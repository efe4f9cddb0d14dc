package org.ringroute.client.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Tour;
import org.ringroute.v1.VertexPairs;

/** One step of a route, between two vertices. */
record Leg(int from, int to, double weight, boolean required) {
  /** The legs of a route in order. Each is marked if a required edge joins its ends. */
  static List<Leg> of(Problem problem, Tour tour) {
    Set<List<Integer>> required = requiredPairs(problem);
    int count = tour.getVerticesCount();
    var legs = new ArrayList<Leg>();
    for (int i = 0; i < tour.getLegWeightsCount(); i++) {
      int from = tour.getVertices(i);
      int to = tour.getVertices((i + 1) % count);
      boolean marked =
          required.contains(List.of(from, to))
              || (!problem.getDirected() && required.contains(List.of(to, from)));
      legs.add(new Leg(from, to, tour.getLegWeights(i), marked));
    }
    return legs;
  }

  private static Set<List<Integer>> requiredPairs(Problem problem) {
    var pairs = new HashSet<List<Integer>>();
    VertexPairs named = problem.getRequired();
    for (int i = 0; i < named.getSourcesCount(); i++) {
      pairs.add(List.of(named.getSources(i), named.getTargets(i)));
    }
    EdgeList edges = problem.getEdges();
    for (int i = 0; i < edges.getRequiredCount(); i++) {
      if (edges.getRequired(i)) {
        pairs.add(List.of(edges.getSources(i), edges.getTargets(i)));
      }
    }
    return pairs;
  }
}
