package org.ringroute.solver.graph;

/** Receives edges one at a time. */
@FunctionalInterface
public interface EdgeVisitor {
  /** Receives the edge between {@code u} and {@code v}. */
  void visit(int u, int v, long weight);
}
