package org.ringroute.service.solve;

import org.ringroute.service.translate.ProblemSize;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Shape;

/** Estimates the heap that a problem takes while it is solved, apart from its search tree. */
final class Footprint {
  private static final long FIXED = 256 << 10;

  /** Labels, neighbour lists, reduction steps and a few tours. */
  private static final long PER_VERTEX = 1 << 10;

  /** Each thread has a linear program and a local search of its own. */
  private static final long PER_VERTEX_AND_THREAD = 2 << 10;

  /** The message's lists, their checked copies, and adjacency lists before and after reduction. */
  private static final long PER_EDGE = 128;

  private static final long PER_MATRIX_CELL = 24;

  private Footprint() {}

  static long of(Problem problem, ProblemSize size, int threads) {
    // A directed problem is searched on two vertices for each of its own.
    long searched = problem.getDirected() ? 2L * size.vertices() : size.vertices();
    if (problem.getShape() == Shape.SHAPE_WALK) {
      searched = 0; // Its stops are few, since their distances must fit the search's budget.
    }
    return FIXED
        + 2L * problem.getSerializedSize()
        + PER_VERTEX * size.vertices()
        + PER_VERTEX_AND_THREAD * searched * threads
        + PER_EDGE * size.listedEdges()
        + PER_MATRIX_CELL * size.matrixCells();
  }
}
