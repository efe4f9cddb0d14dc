package org.ringroute.solver.lp;

/** All that a pivot changes, apart from the factors. Copying it saves the simplex's state. */
final class Iterate {
  /** The variable in a retired slot, and the slot of a variable that is not basic. */
  static final int NONE = -1;

  // By variable.
  final double[] reducedCost;
  final int[] slot;

  /** The way it can move: 1 from its lower bound, -1 from its upper, 0 if basic or fixed. */
  final byte[] direction;

  // By slot.
  final int[] variable;
  final double[] value;
  final double[] lower;
  final double[] upper;
  final double[] weight;

  /** A bit for each slot whose value may be out of its bounds. */
  final long[] suspects;

  double objective;

  Iterate(int variables, int slots) {
    reducedCost = new double[variables];
    slot = new int[variables];
    direction = new byte[variables];
    variable = new int[slots];
    value = new double[slots];
    lower = new double[slots];
    upper = new double[slots];
    weight = new double[slots];
    suspects = new long[(slots >> 6) + 1];
  }

  void copyFrom(Iterate source, int variables, int slots) {
    System.arraycopy(source.reducedCost, 0, reducedCost, 0, variables);
    System.arraycopy(source.slot, 0, slot, 0, variables);
    System.arraycopy(source.direction, 0, direction, 0, variables);
    System.arraycopy(source.variable, 0, variable, 0, slots);
    System.arraycopy(source.value, 0, value, 0, slots);
    System.arraycopy(source.lower, 0, lower, 0, slots);
    System.arraycopy(source.upper, 0, upper, 0, slots);
    System.arraycopy(source.weight, 0, weight, 0, slots);
    System.arraycopy(source.suspects, 0, suspects, 0, suspects.length);
    objective = source.objective;
  }

  void suspect(int at) {
    suspects[at >> 6] |= 1L << at;
  }

  /** The slot whose infeasibility is steepest, or {@link #NONE} if all are feasible. */
  int steepestSlot() {
    int best = NONE;
    double bestScore = 0;
    for (int w = 0; w < suspects.length; w++) {
      long remaining = suspects[w];
      for (long word = remaining; word != 0; word &= word - 1) {
        int k = w << 6 | Long.numberOfTrailingZeros(word);
        double excess = Math.max(lower[k] - value[k], value[k] - upper[k]) - Tolerances.PRIMAL;
        remaining ^= Double.doubleToRawLongBits(excess) >>> 63 << k;
        if (excess * Math.abs(excess) > bestScore * weight[k]) {
          bestScore = excess * excess / weight[k];
          best = k;
        }
      }
      suspects[w] = remaining;
    }
    return best;
  }

  /** Subtracts a multiple of a solved column from the basic values. */
  void step(WorkVector column, double length) {
    for (int i = 0; i < column.count; i++) {
      int k = column.index[i];
      value[k] -= length * column.value[k];
      suspect(k);
    }
  }
}
