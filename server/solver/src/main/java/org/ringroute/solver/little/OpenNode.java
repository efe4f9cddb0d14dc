package org.ringroute.solver.little;

import org.jspecify.annotations.Nullable;
import org.ringroute.solver.search.Node;

/**
 * A node that waits in the tree. It holds no matrix, only decisions that it shares with others.
 *
 * @param last null at the root
 * @param depth the arcs taken, so that of two equal bounds the smaller matrix comes first
 * @param newDecisions how many of its decisions no node had before it
 */
record OpenNode(@Nullable Decision last, long bound, int depth, int newDecisions) implements Node {
  private static final int DECISION_BYTES = 32;

  /** This record, and its entry and slot on the frontier. */
  private static final int NODE_BYTES = 80;

  @Override
  public long bytes() {
    return NODE_BYTES + (long) DECISION_BYTES * newDecisions;
  }
}
