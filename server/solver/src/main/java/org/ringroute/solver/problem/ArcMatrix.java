package org.ringroute.solver.problem;

import org.ringroute.solver.graph.EdgeVisitor;
import org.ringroute.solver.graph.Graph;

/** A dense directed network, in which a row holds the arcs that leave a vertex. */
final class ArcMatrix implements Network {
  private final int size;
  private final long arcCount;
  private final long[] weights;

  ArcMatrix(int size, long arcCount, long[] weights) {
    this.size = size;
    this.arcCount = arcCount;
    this.weights = weights;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long edgeCount() {
    return arcCount;
  }

  @Override
  public long weight(int from, int to) {
    return from == to ? Graph.NO_EDGE : weights[from * size + to];
  }

  @Override
  public void forEachLeaving(int u, EdgeVisitor visitor) {
    visitLine(u, u * size, 1, visitor);
  }

  @Override
  public void forEachEntering(int u, EdgeVisitor visitor) {
    visitLine(u, u, size, visitor);
  }

  private void visitLine(int u, int first, int stride, EdgeVisitor visitor) {
    for (int v = 0; v < size; v++) {
      long weight = weights[first + v * stride];
      if (v != u && weight != Graph.NO_EDGE) {
        visitor.visit(u, v, weight);
      }
    }
  }

  @Override
  public boolean isSparse() {
    return false;
  }
}
