package org.ringroute.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every answer is checked by its certificate: equal primal and dual values, or a Farkas ray. */
class LinearProgramTest {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  /** A program beside a dense copy of its data. */
  private static final class Twin {
    final LinearProgram lp = new LinearProgram();
    final Random random;
    final List<double[]> rows = new ArrayList<>();
    final List<double[]> ranges = new ArrayList<>();
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] inside;

    Twin(long seed, int columns) {
      random = new Random(seed * 7919);
      boolean ties = seed % 3 == 0;
      cost = random.doubles(columns, -1, 2).map(c -> ties ? Math.rint(c) : c).toArray();
      lower = new double[columns];
      upper = new double[columns];
      Arrays.fill(upper, 1);
      inside = random.doubles(columns).toArray();
      lp.addColumns(cost, (row, entries) -> {});
    }

    void addRow(int length) {
      double[] row = new double[cost.length];
      random.ints(length, 0, row.length).forEach(j -> row[j] = random.nextInt(5) - 1);
      Entries entries = new Entries();
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          entries.add(j, row[j]);
        }
      }
      double middle = dot(row, inside);
      double width = random.nextInt(4) == 0 ? 0 : random.nextDouble();
      rows.add(row);
      ranges.add(new double[] {middle - width, middle + 3 * width});
      lp.addRow(entries, middle - width, middle + 3 * width);
    }

    void fix(int column, double value) {
      lower[column] = value;
      upper[column] = value;
      lp.setBounds(column, value, value);
    }

    double bound(double[] multipliers, double[] costs) {
      double[] reduced = costs.clone();
      double bound = 0;
      for (int i = 0; i < multipliers.length; i++) {
        bound += multipliers[i] * ranges.get(i)[multipliers[i] > 0 ? 0 : 1];
        for (int j = 0; j < reduced.length; j++) {
          reduced[j] -= multipliers[i] * rows.get(i)[j];
        }
      }
      for (int j = 0; j < reduced.length; j++) {
        bound += reduced[j] * (reduced[j] > 0 ? lower[j] : upper[j]);
      }
      return bound;
    }

    /** The optimum, or infinity. */
    double solveAndCheck() {
      Outcome outcome = lp.solve(100_000, NO_CUTOFF);
      if (outcome == Outcome.INFEASIBLE) {
        assertThat(bound(lp.ray(), new double[cost.length])).isPositive();
        return Double.POSITIVE_INFINITY;
      }
      assertThat(outcome).isEqualTo(Outcome.OPTIMAL);
      double[] x = new double[cost.length];
      for (int j = 0; j < x.length; j++) {
        x[j] = lp.value(j);
        assertThat(x[j]).isBetween(lower[j] - 1e-6, upper[j] + 1e-6);
      }
      for (int i = 0; i < rows.size(); i++) {
        assertThat(dot(rows.get(i), x))
            .isCloseTo(lp.activity(i), within(1e-6))
            .isBetween(ranges.get(i)[0] - 1e-6, ranges.get(i)[1] + 1e-6);
      }
      assertThat(lp.objective())
          .isCloseTo(dot(cost, x), within(1e-5))
          .isCloseTo(bound(lp.duals(), cost), within(1e-5));
      return lp.objective();
    }

    void removeLooseRows() {
      boolean[] goes = new boolean[rows.size()];
      for (int i = goes.length - 1; i >= 0; i--) {
        goes[i] = lp.isSlackBasic(i) && random.nextBoolean();
        if (goes[i]) {
          rows.remove(i);
          ranges.remove(i);
        }
      }
      lp.remove(new boolean[cost.length], goes);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private static Twin program(long seed, int columns, int rowLength) {
    Twin twin = new Twin(seed, columns);
    for (int i = 0; i < columns / 2; i++) {
      twin.addRow(rowLength);
    }
    return twin;
  }

  @Test
  void staysRightAsRowsAndBoundsChange() {
    int infeasible = 0;
    for (int seed = 0; seed < 60; seed++) {
      Twin twin = program(seed, seed % 6 == 0 ? 300 : 4 + seed, 2 + seed % 7);
      for (int step = 0; step < 12; step++) {
        if (twin.solveAndCheck() == Double.POSITIVE_INFINITY) {
          infeasible++;
          break;
        }
        twin.removeLooseRows();
        twin.addRow(6);
        twin.fix(twin.random.nextInt(twin.cost.length), twin.random.nextInt(2));
      }
    }
    assertThat(infeasible).isBetween(10, 59);
  }

  @Test
  void aProbeMatchesASolveAndLeavesNoTrace() {
    int probes = 0;
    for (int seed = 0; seed < 20; seed++) {
      Twin twin = program(seed, 60, 5);
      double optimum = twin.solveAndCheck();
      for (int j = 0; j < 20; j++) {
        if (twin.lp.isBasic(j)) {
          Twin fixed = program(seed, 60, 5);
          fixed.fix(j, j % 2);
          assertThat(twin.lp.probeColumn(j, j % 2, 200, NO_CUTOFF))
              .isCloseTo(fixed.solveAndCheck(), within(1e-5));
          assertThat(twin.solveAndCheck()).isCloseTo(optimum, within(1e-7));
          probes++;
        }
      }
    }
    assertThat(probes).isGreaterThan(100);
  }

  @Test
  void aSavedBasisNeedsNoPivot() {
    Twin solved = program(1, 80, 5);
    double optimum = solved.solveAndCheck();
    Twin fresh = program(1, 80, 5);
    fresh.lp.setBasis(solved.lp.basis());
    assertThat(fresh.solveAndCheck()).isCloseTo(optimum, within(1e-7));
    assertThat(fresh.lp.pivots()).isZero();
  }

  @Test
  void aSingularBasisIsMended() {
    for (int seed = 0; seed < 20; seed++) {
      Twin other = program(seed + 100, 40, 2);
      other.solveAndCheck();
      Twin twin = program(seed, 40, 2);
      twin.lp.setBasis(other.lp.basis());
      assertThat(twin.solveAndCheck())
          .isCloseTo(program(seed, 40, 2).solveAndCheck(), within(1e-6));
    }
  }

  @Test
  void stopsAtItsLimitsWithALowerBound() {
    double optimum = program(2, 80, 5).solveAndCheck();
    LinearProgram lp = program(2, 80, 5).lp;
    assertThat(lp.solve(3, NO_CUTOFF)).isEqualTo(Outcome.PIVOT_LIMIT);
    double cutoff = (lp.objective() + optimum) / 2;
    assertThat(lp.solve(1000, cutoff)).isEqualTo(Outcome.CUT_OFF);
    assertThat(lp.objective()).isBetween(cutoff, optimum + 1e-7);
  }

  @Test
  void refusesToRemoveWhatTheBasisNeeds() {
    Twin twin = program(3, 20, 5);
    twin.solveAndCheck();
    boolean[] all = new boolean[20];
    Arrays.fill(all, true);
    assertThatIllegalArgumentException().isThrownBy(() -> twin.lp.remove(all, new boolean[10]));
  }
}
