package org.ringroute.solver.problem;

import java.util.Arrays;
import org.ringroute.solver.graph.EdgeVisitor;
import org.ringroute.solver.graph.SparseGraph;

/** A sparse directed network. */
final class ArcList implements Network {
  private final int size;
  private final int arcCount;

  /** The arc from u to v is the edge between u and size + v. */
  private final SparseGraph doubled;

  /** Takes arcs without loops or repeats. */
  ArcList(int size, int[] from, int[] to, long[] weights) {
    this.size = size;
    arcCount = from.length;
    int[] heads = Arrays.stream(to).map(v -> size + v).toArray();
    doubled = new SparseGraph(2 * size, from, heads, weights);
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
    return doubled.weight(from, size + to);
  }

  @Override
  public void forEachLeaving(int u, EdgeVisitor visitor) {
    doubled.forEachEdgeAt(u, (tail, head, weight) -> visitor.visit(u, head - size, weight));
  }

  @Override
  public void forEachEntering(int u, EdgeVisitor visitor) {
    doubled.forEachEdgeAt(size + u, (head, tail, weight) -> visitor.visit(u, tail, weight));
  }

  @Override
  public boolean isSparse() {
    return true;
  }
}
