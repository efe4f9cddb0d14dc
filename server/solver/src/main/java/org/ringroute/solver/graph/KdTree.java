package org.ringroute.solver.graph;

import java.util.Arrays;

/**
 * A balanced k-d tree over the placed vertices of a {@link Geometry}.
 *
 * <p>It is only the structure: each search walks it in its own way. Cells are numbered as in a
 * heap, from {@link #ROOT}, with children 2c and 2c + 1. O(n log n) to build.
 */
public final class KdTree {
  /** The cell that holds every placed vertex. */
  public static final int ROOT = 1;

  private static final int LEAF_SIZE = 8;
  private static final int AXES = Geometry.AXES;

  private final Geometry geometry;

  /** Placed vertices, cell by cell, and after them the others. */
  private final int[] order;

  private final int firstLeaf;
  private final int[] begin;
  private final int[] end;

  /** Each cell's box, at AXES × cell + axis. */
  private final double[] low;

  private final double[] high;

  /** Builds the tree over the vertices below {@code size}. */
  public KdTree(Geometry geometry, int size) {
    this.geometry = geometry;
    order = new int[size];
    int placed = 0;
    int last = size;
    for (int v = 0; v < size; v++) {
      order[geometry.isPlaced(v) ? placed++ : --last] = v;
    }
    firstLeaf = Integer.highestOneBit(Math.max(1, 2 * placed / LEAF_SIZE));
    begin = new int[2 * firstLeaf];
    end = new int[2 * firstLeaf];
    low = new double[2 * firstLeaf * AXES];
    high = new double[2 * firstLeaf * AXES];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    build(ROOT, 0, placed);
  }

  private void build(int cell, int from, int to) {
    begin[cell] = from;
    end[cell] = to;
    int widest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      int at = AXES * cell + axis;
      for (int i = from; i < to; i++) {
        low[at] = Math.min(low[at], geometry.coordinate(order[i], axis));
        high[at] = Math.max(high[at], geometry.coordinate(order[i], axis));
      }
      if (high[at] - low[at] > high(cell, widest) - low(cell, widest)) {
        widest = axis;
      }
    }
    if (!isLeaf(cell)) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, widest);
      build(2 * cell, from, middle);
      build(2 * cell + 1, middle, to);
    }
  }

  /** Hoare's selection: puts the vertex of that rank in its place, with no larger one before it. */
  private void select(int left, int right, int rank, int axis) {
    while (left < right) {
      double pivot = geometry.coordinate(order[rank], axis);
      int i = left;
      int j = right;
      while (i <= j) {
        while (geometry.coordinate(order[i], axis) < pivot) {
          i++;
        }
        while (geometry.coordinate(order[j], axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      left = j < rank ? i : left;
      right = rank < i ? j : right;
    }
  }

  /** One more than the highest cell number. */
  public int cellLimit() {
    return 2 * firstLeaf;
  }

  /** Whether the cell has no children. */
  public boolean isLeaf(int cell) {
    return cell >= firstLeaf;
  }

  /** The first index of the cell's vertices. */
  public int begin(int cell) {
    return begin[cell];
  }

  /** One past the last index of the cell's vertices. From {@code end(ROOT)} on, none is placed. */
  public int end(int cell) {
    return end[cell];
  }

  /** The vertex at an index. */
  public int vertex(int index) {
    return order[index];
  }

  /** The least coordinate in a cell. */
  public double low(int cell, int axis) {
    return low[AXES * cell + axis];
  }

  /** The greatest coordinate in a cell. */
  public double high(int cell, int axis) {
    return high[AXES * cell + axis];
  }

  /** The distance from a placed vertex to the cell's box. */
  public double distance(int v, int cell) {
    double squared = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double at = geometry.coordinate(v, axis);
      double below = low(cell, axis) - at;
      double above = at - high(cell, axis);
      double gap = below > 0 ? below : above > 0 ? above : 0;
      squared += gap * gap;
    }
    return Math.sqrt(squared);
  }
}
