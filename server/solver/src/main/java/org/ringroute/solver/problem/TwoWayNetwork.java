package org.ringroute.solver.problem;

import org.ringroute.solver.graph.EdgeVisitor;
import org.ringroute.solver.graph.Graph;

/** A network with equal weights both ways. It is directed only so that arcs can be required. */
record TwoWayNetwork(Graph symmetric, long pairs, boolean isDirected) implements Network {
  @Override
  public int size() {
    return symmetric.size();
  }

  @Override
  public long edgeCount() {
    return isDirected ? 2 * pairs : pairs;
  }

  @Override
  public long weight(int from, int to) {
    return symmetric.weight(from, to);
  }

  @Override
  public void forEachLeaving(int u, EdgeVisitor visitor) {
    symmetric.forEachEdgeAt(u, visitor);
  }

  @Override
  public void forEachEntering(int u, EdgeVisitor visitor) {
    symmetric.forEachEdgeAt(u, visitor);
  }

  @Override
  public boolean isSparse() {
    return symmetric.isSparse();
  }
}
