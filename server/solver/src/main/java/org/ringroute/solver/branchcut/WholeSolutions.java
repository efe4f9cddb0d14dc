package org.ringroute.solver.branchcut;

import org.ringroute.solver.cut.Adjacency;
import org.ringroute.solver.cut.Support;
import org.ringroute.solver.graph.Graph;
import org.ringroute.solver.search.Search;

/** Reads tours off edge sets. */
final class WholeSolutions {
  private WholeSolutions() {}

  /** Whether every edge of an LP solution is used in full, so that it consists of cycles. */
  static boolean isWhole(Support support) {
    for (double x : support.values()) {
      if (x < 1 - Support.EPSILON) {
        return false;
      }
    }
    return true;
  }

  /** Offers the edges to the search if they are one cycle through every vertex. */
  static void offerIfTour(Adjacency edges, Search search) {
    int[] tour = new int[search.instance().size()];
    for (int i = 1; i < tour.length; i++) {
      int first = edges.begin(tour[i - 1]);
      if (edges.end(tour[i - 1]) - first != 2) {
        return;
      }
      boolean leadsBack = i > 1 && edges.other(first) == tour[i - 2];
      tour[i] = edges.other(leadsBack ? first + 1 : first);
    }
    if (search.instance().cost(tour) != Graph.NO_EDGE) {
      search.offer(tour);
    }
  }
}
