package org.ringroute.solver.little;

import java.util.Arrays;

/** Writes to arrays and can take the writes back, the last first. */
final class UndoLog {
  private static final int FIRST_CAPACITY = 256;

  private long[][] arrays = new long[FIRST_CAPACITY][];
  private int[] indexes = new int[FIRST_CAPACITY];
  private long[] values = new long[FIRST_CAPACITY];
  private int size;

  void set(long[] array, int index, long value) {
    if (size == indexes.length) {
      arrays = Arrays.copyOf(arrays, 2 * size);
      indexes = Arrays.copyOf(indexes, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    arrays[size] = array;
    indexes[size] = index;
    values[size++] = array[index];
    array[index] = value;
  }

  /** The present state, to come back to with {@link #undoTo}. */
  int mark() {
    return size;
  }

  void undoTo(int mark) {
    while (size > mark) {
      size--;
      arrays[size][indexes[size]] = values[size];
    }
  }
}
