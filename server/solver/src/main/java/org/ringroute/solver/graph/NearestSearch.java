package org.ringroute.solver.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the light edges at one vertex after another, through a k-d tree where there is one. */
final class NearestSearch {
  private static final int QUADRANTS = 4;
  private static final int ANY_QUADRANT = -1;

  private final Instance instance;
  private final Graph graph;
  private final int count;
  private final @Nullable Geometry geometry;
  private final @Nullable KdTree tree;
  private final Shortlist lightest;
  private final Shortlist nearest;

  NearestSearch(Instance instance, int count) {
    this.instance = instance;
    this.count = count;
    graph = instance.graph();
    geometry = graph.isSparse() ? null : graph.geometry();
    tree = geometry == null ? null : new KdTree(geometry, graph.size());
    lightest = new Shortlist(count + QUADRANTS);
    nearest = new Shortlist(count);
  }

  int[] around(int u) {
    if (tree == null || geometry == null || !geometry.isPlaced(u)) {
      lightest.clear(u, count);
      graph.forEachEdgeAt(u, this::offerEdge);
      return lightest.toArray();
    }
    lightest.clear(u, count + QUADRANTS);
    int covered = 0;
    for (int quadrant = ANY_QUADRANT; quadrant < QUADRANTS; quadrant++) {
      if (quadrant == ANY_QUADRANT || (covered >> quadrant & 1) == 0) {
        nearest.clear(u, quadrant == ANY_QUADRANT ? count : 1);
        descend(tree, geometry, u, quadrant, KdTree.ROOT);
        for (int i = 0; i < nearest.size; i++) {
          int v = nearest.vertex[i];
          covered |= 1 << quadrantOf(geometry, u, v);
          offerEdge(u, v, graph.weight(u, v));
        }
      }
    }
    for (int i = tree.end(KdTree.ROOT); i < graph.size(); i++) {
      offerEdge(u, tree.vertex(i), graph.weight(u, tree.vertex(i)));
    }
    return lightest.toArray();
  }

  private void offerEdge(int u, int v, long weight) {
    if (weight != Graph.NO_EDGE && instance.mate(u) != v) {
      lightest.offer(v, (double) weight);
    }
  }

  private static int quadrantOf(Geometry at, int u, int v) {
    return (at.coordinate(v, 0) > at.coordinate(u, 0) ? 1 : 0)
        | (at.coordinate(v, 1) > at.coordinate(u, 1) ? 2 : 0);
  }

  private void descend(KdTree cells, Geometry at, int u, int quadrant, int cell) {
    for (int axis = 0; axis < 2 && quadrant != ANY_QUADRANT; axis++) {
      double own = at.coordinate(u, axis);
      boolean above = (quadrant >> axis & 1) != 0;
      if (above ? cells.high(cell, axis) <= own : cells.low(cell, axis) > own) {
        return;
      }
    }
    if (cells.isLeaf(cell)) {
      for (int i = cells.begin(cell); i < cells.end(cell); i++) {
        int v = cells.vertex(i);
        boolean inQuadrant = quadrant == ANY_QUADRANT || quadrantOf(at, u, v) == quadrant;
        if (v != u && v != instance.mate(u) && inQuadrant) {
          nearest.offer(v, at.distance(u, v));
        }
      }
      return;
    }
    double left = cells.distance(u, 2 * cell);
    double right = cells.distance(u, 2 * cell + 1);
    int nearer = left <= right ? 2 * cell : 2 * cell + 1;
    if (Math.min(left, right) < nearest.threshold()) {
      descend(cells, at, u, quadrant, nearer);
    }
    if (Math.max(left, right) < nearest.threshold()) {
      descend(cells, at, u, quadrant, nearer ^ 1);
    }
  }

  /**
   * The vertices of least key so far, in order. Ties go to those that follow the centre in cyclic
   * order, so that equal weights do not send every list to the same few vertices.
   */
  private static final class Shortlist {
    final int[] vertex;
    final double[] key;
    int size;
    int limit;
    int centre;

    Shortlist(int capacity) {
      vertex = new int[capacity];
      key = new double[capacity];
    }

    void clear(int newCentre, int newLimit) {
      centre = newCentre;
      limit = newLimit;
      size = 0;
    }

    double threshold() {
      return size < limit ? Double.POSITIVE_INFINITY : key[size - 1];
    }

    void offer(int v, double newKey) {
      if (size == limit && !precedes(v, newKey, size - 1)) {
        return;
      }
      int at = size < limit ? size++ : size - 1;
      for (; at > 0 && precedes(v, newKey, at - 1); at--) {
        vertex[at] = vertex[at - 1];
        key[at] = key[at - 1];
      }
      vertex[at] = v;
      key[at] = newKey;
    }

    private boolean precedes(int v, double newKey, int at) {
      return newKey < key[at]
          || (newKey == key[at] && Integer.compareUnsigned(v - centre, vertex[at] - centre) < 0);
    }

    int[] toArray() {
      return Arrays.copyOf(vertex, size);
    }
  }
}
