package org.ringroute.solver.search;

/** A part of the search space that waits to be explored. Its three figures never change. */
public interface Node {
  /** No tour of this node that beats the incumbent costs less than this. */
  long bound();

  /** How far below the root the node is. Of two with equal bounds, the deeper is explored first. */
  int depth();

  /** About how much memory the node keeps alive. */
  long bytes();
}
