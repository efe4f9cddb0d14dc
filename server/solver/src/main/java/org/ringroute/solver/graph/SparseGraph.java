package org.ringroute.solver.graph;

import java.util.Arrays;

/** A graph given by its edges, kept as sorted adjacency lists. A weight takes O(log degree). */
public final class SparseGraph implements Graph {
  /** The edges at v are the entries from start[v] up to start[v + 1]. */
  private final int[] start;

  private final int[] other;
  private final long[] weight;

  /**
   * Builds the graph of the edges from[i] to to[i] in linear time.
   *
   * @throws IllegalArgumentException for a loop or a repeated edge
   */
  public SparseGraph(int size, int[] from, int[] to, long[] weights) {
    start = new int[size + 1];
    for (int e = 0; e < from.length; e++) {
      start[from[e] + 1]++;
      start[to[e] + 1]++;
    }
    for (int v = 0; v < size; v++) {
      start[v + 1] += start[v];
    }
    int[] edgeAt = new int[start[size]];
    int[] next = start.clone();
    for (int e = 0; e < from.length; e++) {
      edgeAt[next[from[e]]++] = e;
      edgeAt[next[to[e]]++] = e;
    }
    other = new int[edgeAt.length];
    weight = new long[edgeAt.length];
    next = start.clone();
    for (int u = 0; u < size; u++) {
      for (int i = start[u]; i < start[u + 1]; i++) {
        int e = edgeAt[i];
        int v = from[e] ^ to[e] ^ u;
        if (v == u || (next[v] > start[v] && other[next[v] - 1] == u)) {
          throw new IllegalArgumentException("edge " + u + "-" + v + " is a loop or repeated");
        }
        other[next[v]] = u;
        weight[next[v]++] = weights[e];
      }
    }
  }

  @Override
  public int size() {
    return start.length - 1;
  }

  @Override
  public long weight(int u, int v) {
    int at = Arrays.binarySearch(other, start[u], start[u + 1], v);
    return at < 0 ? NO_EDGE : weight[at];
  }

  @Override
  public void forEachEdgeAt(int u, EdgeVisitor visitor) {
    for (int i = start[u]; i < start[u + 1]; i++) {
      visitor.visit(u, other[i], weight[i]);
    }
  }

  @Override
  public boolean isSparse() {
    return true;
  }
}
