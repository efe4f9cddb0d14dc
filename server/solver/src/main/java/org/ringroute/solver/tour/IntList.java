package org.ringroute.solver.tour;

import java.util.Arrays;

/** A growing list of ints, for journals and scratch space that hot loops reuse. */
final class IntList {
  private int[] values = new int[64];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int removeLast() {
    return values[--size];
  }

  /** Removes an entry by moving the last one into its place. */
  int swapRemove(int index) {
    int value = values[index];
    values[index] = values[--size];
    return value;
  }

  void clear() {
    size = 0;
  }

  void sort() {
    Arrays.sort(values, 0, size);
  }

  /** In a sorted list of distinct values, how many are less than this one. */
  int countBelow(int value) {
    int found = Arrays.binarySearch(values, 0, size, value);
    return found >= 0 ? found : -found - 1;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
