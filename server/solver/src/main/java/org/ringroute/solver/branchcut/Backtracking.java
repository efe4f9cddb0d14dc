package org.ringroute.solver.branchcut;

import java.util.Arrays;
import org.ringroute.solver.cut.Adjacency;
import org.ringroute.solver.search.Search;

/**
 * Decides whether a sparse graph has a tour at all, by depth-first search with the degree and chain
 * rules and no regard for weights. Where there is none, the LP has no bound to raise, and each of
 * its nodes costs as much as thousands of these. Works in slices.
 */
final class Backtracking {
  private final Search search;
  private final EdgeList edges;
  private final Adjacency at;
  private final byte[] state;

  // By vertex: its edges IN, its edges not OUT, and for the end of a chain the other end.
  private final int[] taken;
  private final int[] possible;
  private final int[] chainEnd;
  private int takenEdges;

  /** The edges decided, in order. Those from {@link #followed} on have yet to be followed up. */
  private final int[] trail;

  private int decided;
  private int followed;

  /** For an edge that is IN, the far ends of the two chains that it joined. */
  private final int[] beyond;

  /** The places in the trail of the guesses whose other case is still open. */
  private final int[] guesses;

  private int depth;
  private boolean consistent = true;
  private long work;

  /** Prepares a search of all edges of the instance, of which the forced ones are IN. */
  Backtracking(Search search, EdgeList edges) {
    this.search = search;
    this.edges = edges;
    int n = search.instance().size();
    at = edges.adjacency();
    state = new byte[edges.size];
    taken = new int[n];
    possible = new int[n];
    chainEnd = new int[n];
    trail = new int[edges.size];
    guesses = new int[edges.size];
    beyond = new int[2 * edges.size];
    Arrays.setAll(possible, v -> at.end(v) - at.begin(v));
    Arrays.setAll(chainEnd, v -> v);
    for (int e = 0; e < edges.size; e++) {
      consistent &= edges.state[e] != EdgeList.IN || take(e);
    }
    for (int v = 0; v < n && consistent; v++) {
      consistent = applyDegreeRules(v);
    }
  }

  /** Decides about so many edges, unless a tour is known or the search stops. */
  void advance(long steps) {
    long end = work + steps;
    for (int i = 0; work < end && search.upperBound() == Search.INFINITE; i++) {
      if (i % 256 == 0 && search.stopped()) {
        return;
      }
      if (!consistent || !followUp()) {
        if (depth == 0) {
          search.raiseBound(Search.INFINITE);
          return;
        }
        int guessed = trail[guesses[--depth]];
        undoTo(guesses[depth]);
        drop(guessed);
        consistent = true;
      } else if (takenEdges == taken.length) {
        EdgeList tour = edges.copy();
        tour.removeIf(e -> state[e] != EdgeList.IN);
        WholeSolutions.offerIfTour(tour.adjacency(), search);
        return;
      } else {
        guesses[depth++] = decided;
        consistent = take(nextEdge());
      }
    }
  }

  /** At the vertex with the least choice near the last decisions, the edge to the like. */
  private int nextEdge() {
    int u = -1;
    for (int i = decided - 1; i >= 0 && (u < 0 || i >= decided - 16); i--) {
      u = tighter(tighter(u, edges.from[trail[i]]), edges.to[trail[i]]);
      work++;
    }
    for (int v = 0; u < 0; v++) {
      u = tighter(u, v);
    }
    int best = -1;
    for (int p = at.begin(u); p < at.end(u); p++) {
      if (state[at.edge(p)] == EdgeList.FREE
          && (best < 0 || possible[at.other(p)] < possible[at.other(best)])) {
        best = p;
      }
    }
    return at.edge(best);
  }

  private int tighter(int best, int v) {
    boolean better = best < 0 || possible[v] - taken[v] < possible[best] - taken[best];
    return taken[v] < 2 && better ? v : best;
  }

  private boolean followUp() {
    for (; followed < decided; followed++) {
      int e = trail[followed];
      if (state[e] == EdgeList.IN && takenEdges < taken.length - 1) {
        // Whatever has joined this chain since, an edge between these two would close a cycle.
        int closing = at.find(beyond[2 * e], beyond[2 * e + 1]);
        if (closing >= 0 && state[closing] == EdgeList.FREE) {
          drop(closing);
        }
      }
      if (!applyDegreeRules(edges.from[e]) || !applyDegreeRules(edges.to[e])) {
        return false;
      }
    }
    return true;
  }

  private boolean applyDegreeRules(int v) {
    if (possible[v] > taken[v] && (taken[v] == 2 || possible[v] == 2)) {
      boolean full = taken[v] == 2;
      for (int p = at.begin(v); p < at.end(v); p++) {
        if (state[at.edge(p)] != EdgeList.FREE) {
          continue;
        }
        if (full) {
          drop(at.edge(p));
        } else if (!take(at.edge(p))) {
          return false;
        }
      }
    }
    return possible[v] >= 2;
  }

  /** Takes an edge unless that overloads a vertex or closes a short cycle. */
  private boolean take(int e) {
    int u = edges.from[e];
    int v = edges.to[e];
    trail[decided] = e;
    if (taken[u] == 2 || taken[v] == 2 || (chainEnd[u] == v && takenEdges < taken.length - 1)) {
      return false;
    }
    decided++;
    state[e] = EdgeList.IN;
    taken[u]++;
    taken[v]++;
    takenEdges++;
    beyond[2 * e] = chainEnd[u];
    beyond[2 * e + 1] = chainEnd[v];
    chainEnd[beyond[2 * e]] = beyond[2 * e + 1];
    chainEnd[beyond[2 * e + 1]] = beyond[2 * e];
    work++;
    return true;
  }

  private void drop(int e) {
    trail[decided++] = e;
    state[e] = EdgeList.OUT;
    possible[edges.from[e]]--;
    possible[edges.to[e]]--;
    work++;
  }

  private void undoTo(int length) {
    while (decided > length) {
      int e = trail[--decided];
      if (state[e] == EdgeList.IN) {
        taken[edges.from[e]]--;
        taken[edges.to[e]]--;
        takenEdges--;
        chainEnd[beyond[2 * e]] = edges.from[e];
        chainEnd[beyond[2 * e + 1]] = edges.to[e];
      } else {
        possible[edges.from[e]]++;
        possible[edges.to[e]]++;
      }
      state[e] = EdgeList.FREE;
    }
    followed = length;
  }
}
