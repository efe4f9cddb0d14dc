package org.ringroute.solver.search;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The work of one run so far. Workers add to it, in batches where nodes are cheap; anyone may read.
 *
 * @param nodes tree nodes explored
 * @param openNodes nodes that wait in the tree or that workers hold; the only count that can fall
 * @param pivots simplex pivots
 * @param cuts cuts added to an LP
 */
public record Counters(AtomicLong nodes, AtomicLong openNodes, AtomicLong pivots, AtomicLong cuts) {
  Counters() {
    this(new AtomicLong(), new AtomicLong(), new AtomicLong(), new AtomicLong());
  }
}
