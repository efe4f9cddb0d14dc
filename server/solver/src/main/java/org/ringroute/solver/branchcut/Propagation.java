package org.ringroute.solver.branchcut;

import java.util.Arrays;
import org.ringroute.solver.cut.Adjacency;
import org.ringroute.solver.search.Search;

/**
 * The paper's degree and chain rules, applied to a node's fixed edges.
 *
 * <p>Three edges IN at a vertex, or a cycle of them, leave nothing to search; a cycle through every
 * vertex is offered first. A vertex with two edges IN loses its others, and a chain loses the edge
 * that would close it early. Where all possible edges are known, a vertex with only two needs both.
 */
final class Propagation {
  /** Each pass is linear. What more passes would find, the LP finds anyway. */
  private static final int MAX_PASSES = 8;

  private final Relaxation relaxation;
  private final Search search;
  private final EdgeList columns;
  private final int[] taken;

  /** For a vertex with fewer than two edges IN, the other end of its chain. */
  private final int[] chainEnd;

  private int takenEdges;

  private Propagation(Relaxation relaxation, Search search) {
    this.relaxation = relaxation;
    this.search = search;
    columns = relaxation.columns;
    taken = new int[relaxation.vertices];
    chainEnd = new int[relaxation.vertices];
    Arrays.setAll(chainEnd, v -> v);
  }

  /** Fixes what follows, and returns false if the node holds no tour that is still to be found. */
  static boolean run(Relaxation relaxation, Search search) {
    return new Propagation(relaxation, search).run();
  }

  private boolean run() {
    for (int e = 0; e < columns.size; e++) {
      if (columns.state[e] == EdgeList.IN && !take(e)) {
        return false;
      }
    }
    for (int pass = 0, before = -1; pass < MAX_PASSES && before < takenEdges; pass++) {
      before = takenEdges;
      EdgeList reserve = relaxation.reserve;
      reserve.removeIf(e -> isBarred(reserve, e));
      for (int e = 0; e < columns.size; e++) {
        if (columns.state[e] == EdgeList.FREE && isBarred(columns, e)) {
          relaxation.fix(e, EdgeList.OUT);
        }
      }
      if (relaxation.complete && !takeNeededEdges()) {
        return false;
      }
    }
    return true;
  }

  private boolean isBarred(EdgeList edges, int e) {
    int u = edges.from[e];
    int v = edges.to[e];
    return taken[u] == 2 || taken[v] == 2 || (chainEnd[u] == v && takenEdges < taken.length - 1);
  }

  private boolean take(int e) {
    int u = columns.from[e];
    int v = columns.to[e];
    if (taken[u] == 2 || taken[v] == 2) {
      return false;
    }
    if (chainEnd[u] == v) {
      EdgeList cycle = columns.copy();
      cycle.removeIf(edge -> columns.state[edge] != EdgeList.IN);
      WholeSolutions.offerIfTour(cycle.adjacency(), search);
      return false;
    }
    taken[u]++;
    taken[v]++;
    takenEdges++;
    int beyondU = chainEnd[u];
    int beyondV = chainEnd[v];
    chainEnd[beyondU] = beyondV;
    chainEnd[beyondV] = beyondU;
    return true;
  }

  private boolean takeNeededEdges() {
    Adjacency at = columns.adjacency();
    Adjacency reserved = relaxation.reserve.adjacency();
    for (int v = 0; v < taken.length; v++) {
      int possible = reserved.end(v) - reserved.begin(v);
      for (int p = at.begin(v); p < at.end(v); p++) {
        possible += columns.state[at.edge(p)] == EdgeList.OUT ? 0 : 1;
      }
      if (possible < 2) {
        return false;
      }
      for (int p = at.begin(v); possible == 2 && p < at.end(v); p++) {
        if (columns.state[at.edge(p)] == EdgeList.FREE) {
          relaxation.fix(at.edge(p), EdgeList.IN);
          if (!take(at.edge(p))) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
