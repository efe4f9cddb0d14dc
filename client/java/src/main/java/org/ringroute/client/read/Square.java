package org.ringroute.client.read;

import java.util.Arrays;
import org.ringroute.v1.Matrix;
import org.ringroute.v1.Problem;

/** A matrix of weights being filled. A cell that is never set is a missing edge. */
final class Square {
  static final double MISSING = Double.POSITIVE_INFINITY;

  private final double[][] rows;

  Square(int size, Limits limits) {
    limits.checkMatrix(size);
    rows = new double[size][size];
    for (double[] row : rows) {
      Arrays.fill(row, MISSING);
    }
  }

  double get(int source, int target) {
    return rows[source][target];
  }

  void set(int source, int target, double weight) {
    rows[source][target] = weight;
  }

  /** Copies each weight to the opposite direction, if that has none. */
  void mirror() {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        rows[i][j] = rows[j][i] = Math.min(rows[i][j], rows[j][i]);
      }
    }
  }

  boolean isSymmetric() {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        if (rows[i][j] != rows[j][i]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The problem on this matrix, which is half as large if it is undirected. */
  Problem.Builder toProblem(boolean alwaysDirected, Limits limits) {
    boolean directed = alwaysDirected || !isSymmetric();
    int size = rows.length;
    if (directed) {
      limits.checkNumbers((long) size * size);
    }
    var matrix = Matrix.newBuilder().setSize(size);
    for (int i = 0; i < size; i++) {
      for (int j = directed ? 0 : i + 1; j < size; j++) {
        matrix.addWeights(i == j ? 0 : rows[i][j]);
      }
    }
    return Problem.newBuilder().setMatrix(matrix).setDirected(directed);
  }
}
