package org.ringroute.solver.cut;

import java.util.Arrays;

/** Sorts indexes by keys without boxing. */
public final class Ranking {
  private static final int DIGIT_BITS = 8;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private Ranking() {}

  /** The indexes below {@code count} by rising key, compared as floats; ties keep their order. */
  public static int[] ascending(double[] keys, int count) {
    int[] bits = new int[count];
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int raw = Float.floatToRawIntBits((float) keys[i]);
      bits[i] = raw ^ (raw >> 31 | Integer.MIN_VALUE); // Unsigned order is now numeric order.
      order[i] = i;
    }
    int[] sorted = new int[count];
    int[] next = new int[DIGIT_MASK + 2];
    for (int shift = 0; shift < Integer.SIZE; shift += DIGIT_BITS) {
      Arrays.fill(next, 0);
      for (int key : bits) {
        next[(key >>> shift & DIGIT_MASK) + 1]++;
      }
      for (int digit = 1; digit < next.length; digit++) {
        next[digit] += next[digit - 1];
      }
      for (int i : order) {
        sorted[next[bits[i] >>> shift & DIGIT_MASK]++] = i;
      }
      int[] old = order;
      order = sorted;
      sorted = old;
    }
    return order;
  }
}
