package org.ringroute.solver.lp;

import java.util.Arrays;

/**
 * A dense vector that knows where its non-zeros are.
 *
 * <p>While it is being computed they are marked in a bit set, which yields them in order at the
 * cost of one word for 64 zeros. Afterwards they are listed and no bit is set.
 */
final class WorkVector {
  final double[] value;
  final long[] marks;
  final int[] index;
  int count;

  WorkVector(int capacity) {
    value = new double[capacity];
    marks = new long[(capacity >> 6) + 1];
    index = new int[capacity];
  }

  /** Makes a listed vector zero. */
  void clear() {
    if (16 * count > value.length) {
      Arrays.fill(value, 0);
    } else {
      for (int i = 0; i < count; i++) {
        value[index[i]] = 0;
      }
    }
    count = 0;
  }

  void add(int at, double amount) {
    value[at] += amount;
    marks[at >> 6] |= 1L << at;
  }

  /** Turns the marks into the list, dropping noise. */
  void list() {
    listMarked();
    Arrays.fill(marks, 0);
  }

  /** Like {@link #list}, but the marks stay. */
  void listMarked() {
    int listed = 0;
    for (int w = 0; w < marks.length; w++) {
      for (long word = marks[w]; word != 0; word &= word - 1) {
        int at = w << 6 | Long.numberOfTrailingZeros(word);
        if (Math.abs(value[at]) > Tolerances.ZERO) {
          index[listed++] = at;
        } else {
          value[at] = 0;
        }
      }
    }
    count = listed;
  }

  /** Lists the non-zeros among the first entries, whatever is marked, without a branch. */
  void listAll(int length) {
    int listed = 0;
    for (int at = 0; at < length; at++) {
      long isKept = Double.doubleToRawLongBits(Tolerances.ZERO - Math.abs(value[at])) >> 63;
      value[at] = Double.longBitsToDouble(Double.doubleToRawLongBits(value[at]) & isKept);
      index[listed] = at;
      listed -= (int) isKept;
    }
    count = listed;
    Arrays.fill(marks, 0);
  }

  double squaredNorm() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += value[index[i]] * value[index[i]];
    }
    return sum;
  }
}
