package org.ringroute.solver.tour;

import java.util.Arrays;

/**
 * Ranks edges by how much dearer the cheapest 1-tree becomes if it must hold them (Helsgaun).
 *
 * <p>That is the edge's price less the dearest price on the tree's path between its ends. Prim's
 * method leaves a group of vertices only when no cheaper edge remains in it, so that dearest price
 * is also the dearest taken between the turns of the two ends: a range maximum, in O(log n).
 */
final class AlphaNearness {
  private final int size;
  private final int[] turn;

  /** A binary tree of maxima whose leaves, from index size on, are the prices by turn. */
  private final long[] dearest;

  AlphaNearness(SparseOneTree tree) {
    turn = tree.turn;
    size = turn.length;
    dearest = new long[2 * size];
    System.arraycopy(tree.priceAtTurn, 0, dearest, size, size);
    for (int i = size - 1; i > 0; i--) {
      dearest[i] = Math.max(dearest[2 * i], dearest[2 * i + 1]);
    }
  }

  /** The {@code count} nearest among the edges at u, the nearest first; ties go to the cheaper. */
  int[] nearest(int u, Candidates edges, long[] potential, int count) {
    int[] chosen = new int[count + 1];
    long[] alphas = new long[count + 1];
    int filled = 0;
    for (int i = edges.first[u]; i < edges.first[u + 1]; i++) {
      int v = edges.target[i];
      long alpha = OneTree.price(edges.cost[i], potential[u], potential[v]) - dearestBetween(u, v);
      int at = filled;
      for (; at > 0 && alphas[at - 1] > alpha; at--) {
        chosen[at] = chosen[at - 1];
        alphas[at] = alphas[at - 1];
      }
      chosen[at] = v;
      alphas[at] = alpha;
      filled = Math.min(count, filled + 1);
    }
    return Arrays.copyOf(chosen, filled);
  }

  long dearestBetween(int u, int v) {
    if (Math.max(turn[u], turn[v]) == size - 1) {
      return dearest[2 * size - 1];
    }
    long most = Long.MIN_VALUE;
    int low = size + Math.min(turn[u], turn[v]) + 1;
    for (int end = size + Math.max(turn[u], turn[v]) + 1; low < end; low /= 2, end /= 2) {
      if (low % 2 == 1) {
        most = Math.max(most, dearest[low++]);
      }
      if (end % 2 == 1) {
        most = Math.max(most, dearest[--end]);
      }
    }
    return most;
  }
}
