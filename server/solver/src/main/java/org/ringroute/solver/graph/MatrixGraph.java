package org.ringroute.solver.graph;

/** A graph given by a symmetric matrix, whose diagonal is ignored. */
public final class MatrixGraph implements Graph {
  private final int size;
  private final long[] weights;

  /**
   * Keeps, without a copy, size × size weights row by row, {@link #NO_EDGE} where there is none.
   */
  public MatrixGraph(int size, long[] weights) {
    if (weights.length != (long) size * size) {
      throw new IllegalArgumentException(weights.length + " weights for " + size + " vertices");
    }
    this.size = size;
    this.weights = weights;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long weight(int u, int v) {
    return u == v ? NO_EDGE : weights[u * size + v];
  }
}
