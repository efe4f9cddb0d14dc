package org.ringroute.solver.lp;

import java.util.Arrays;

/** Rows or columns in doubly linked lists by their number of entries. */
final class CountBuckets {
  static final int END = -1;

  private final int[] first;
  private final int[] next;

  /** The item before, or the complement of the count for the first of a list. */
  private final int[] previous;

  CountBuckets(int capacity) {
    first = new int[capacity + 1];
    next = new int[capacity];
    previous = new int[capacity];
  }

  void clear() {
    Arrays.fill(first, END);
  }

  int first(int count) {
    return first[count];
  }

  int next(int item) {
    return next[item];
  }

  void add(int item, int count) {
    next[item] = first[count];
    previous[item] = ~count;
    if (first[count] != END) {
      previous[first[count]] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    if (previous[item] < 0) {
      first[~previous[item]] = next[item];
    } else {
      next[previous[item]] = next[item];
    }
    if (next[item] != END) {
      previous[next[item]] = previous[item];
    }
  }
}
