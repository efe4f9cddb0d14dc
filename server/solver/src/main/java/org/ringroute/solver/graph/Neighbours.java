package org.ringroute.solver.graph;

import java.util.function.BooleanSupplier;

/** For each vertex, a few promising edges, the most promising first. Forced edges are left out. */
public final class Neighbours {
  private final int[][] vertices;
  private final long[][] weights;

  /** Keeps the lists, whose edges must all exist, without a copy. */
  public Neighbours(Graph graph, int[][] vertices) {
    this.vertices = vertices;
    weights = new long[vertices.length][];
    for (int u = 0; u < vertices.length; u++) {
      weights[u] = new long[vertices[u].length];
      for (int i = 0; i < vertices[u].length; i++) {
        weights[u][i] = graph.weight(u, vertices[u][i]);
      }
    }
  }

  /**
   * The {@code count} lightest edges at each vertex, by rising weight. Points also get the nearest
   * in each quadrant, which joins clusters. Once {@code stopped}, the remaining lists are empty.
   */
  public static Neighbours nearest(Instance instance, int count, BooleanSupplier stopped) {
    NearestSearch search = new NearestSearch(instance, count);
    int[][] lists = new int[instance.size()][];
    for (int v = 0; v < lists.length; v++) {
      lists[v] = stopped.getAsBoolean() ? new int[0] : search.around(v);
    }
    return new Neighbours(instance.graph(), lists);
  }

  /** The other ends of the edges at {@code v}. Do not change the array. */
  public int[] of(int v) {
    return vertices[v];
  }

  /** The weights of the edges of {@link #of}. Do not change the array. */
  public long[] weights(int v) {
    return weights[v];
  }
}
