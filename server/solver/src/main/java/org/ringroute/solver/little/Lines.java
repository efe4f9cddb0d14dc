package org.ringroute.solver.little;

import java.util.stream.IntStream;

/**
 * The rows or the columns of a matrix: which are left, and what has been subtracted from each.
 *
 * <p>The first {@code size} entries of {@link #order} are left, where the matrix keeps the size. A
 * line is removed by moving it behind them, so raising the size again brings it back.
 */
final class Lines {
  final int[] order;
  final long[] subtracted;

  /** For each line, the crossing line where it last had a zero: the first place to look again. */
  final int[] lastZero;

  private final int[] position;

  Lines(int count) {
    order = IntStream.range(0, count).toArray();
    position = order.clone();
    lastZero = order.clone();
    subtracted = new long[count];
  }

  boolean contains(int line, int size) {
    return position[line] < size;
  }

  /** Moves a line to the last of the first {@code size} places. */
  void remove(int line, int size) {
    int last = order[size - 1];
    order[position[line]] = last;
    position[last] = position[line];
    order[size - 1] = line;
    position[line] = size - 1;
  }
}
