package org.ringroute.bench.micro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ringroute.solver.lp.LinearProgram;
import org.ringroute.solver.lp.Outcome;

/** The simplex solves warm, after each change; GLOP solves the same program from nothing. */
class SimplexAgainstGlopTest {
  private static final double INFEASIBLE = Double.POSITIVE_INFINITY;
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  /** Room for the simplex's cost perturbation, relative to the objective. */
  private static final double TOLERANCE = 1e-5;

  @BeforeAll
  static void loadGlop() {
    Loader.loadNativeLibraries();
  }

  @Test
  void randomProgramsRowByRow() {
    int infeasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      Program program = randomProgram(new Random(seed));
      LinearProgram simplex = program.load(0);
      double optimum = 0;
      for (Program.Row row : program.rows) {
        row.addTo(simplex);
        if (optimum != INFEASIBLE && (simplex.rows() + seed) % 4 == 0) {
          optimum = assertAgree(program, simplex, Map.of());
        }
      }
      infeasible += optimum == INFEASIBLE ? 1 : 0;
    }
    assertThat(infeasible).isBetween(15, 135);
  }

  /** Most rows hold a hidden point, some as equations; the others are shifted off it. */
  private static Program randomProgram(Random random) {
    int columns = 5 + random.nextInt(50);
    double[] point = random.ints(columns, 0, 3).mapToDouble(halves -> halves / 2.0).toArray();
    Program program = new Program(random.ints(columns, -9, 10).asDoubleStream().toArray());
    for (int rows = 4 + random.nextInt(columns); rows > 0; rows--) {
      Map<Integer, Double> terms = new TreeMap<>();
      random
          .ints(2 + random.nextInt(6), 0, columns)
          .forEach(j -> terms.put(j, (1.0 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1)));
      double at = terms.keySet().stream().mapToDouble(j -> terms.get(j) * point[j]).sum();
      at += random.nextInt(12) == 0 ? 3 : 0;
      program.rows.add(new Program.Row(terms, at - random.nextInt(2), at + random.nextInt(2)));
    }
    return program;
  }

  @Test
  void subtourProgramsThroughCutsAndADive() {
    int branchings = 0;
    for (int seed = 0; seed < 12; seed++) {
      SubtourProgram subtours = new SubtourProgram(40 + 15 * seed, seed, seed % 2 == 0 ? 1 : 700);
      Program program = subtours.program;
      LinearProgram simplex = program.load(0);
      for (int rows : subtours.rounds) {
        program.rows.subList(simplex.rows(), rows).forEach(row -> row.addTo(simplex));
        assertAgree(program, simplex, Map.of());
      }
      branchings += dive(program, simplex);
    }
    assertThat(branchings).isGreaterThan(20);
  }

  private static int dive(Program program, LinearProgram simplex) {
    Map<Integer, Double> fixed = new HashMap<>();
    double optimum = 0;
    while (fixed.size() < 6 && optimum != INFEASIBLE) {
      int column =
          IntStream.range(0, simplex.columns())
              .filter(j -> Math.abs(simplex.value(j) - 0.5) < 0.49)
              .findFirst()
              .orElse(-1);
      if (column < 0) {
        break;
      }
      double value = fixed.size() % 2;
      double probed = simplex.probeColumn(column, value, Integer.MAX_VALUE, NO_CUTOFF);
      simplex.setBounds(column, value, value);
      fixed.put(column, value);
      optimum = assertAgree(program, simplex, fixed);
      assertClose(probed, optimum);
    }
    return fixed.size();
  }

  private static double assertAgree(
      Program program, LinearProgram simplex, Map<Integer, Double> fixed) {
    List<Program.Row> rows = program.rows.subList(0, simplex.rows());
    double optimum = glop(program.costs, rows, fixed);

    Outcome outcome = simplex.solve(Integer.MAX_VALUE, NO_CUTOFF);

    assertThat(outcome).isEqualTo(optimum == INFEASIBLE ? Outcome.INFEASIBLE : Outcome.OPTIMAL);
    if (outcome == Outcome.OPTIMAL) {
      assertClose(simplex.objective(), optimum);
      double[] x = IntStream.range(0, simplex.columns()).mapToDouble(simplex::value).toArray();
      assertClose(
          IntStream.range(0, x.length).mapToDouble(j -> program.costs[j] * x[j]).sum(), optimum);
      for (Program.Row row : rows) {
        double sum =
            row.terms().keySet().stream().mapToDouble(j -> row.terms().get(j) * x[j]).sum();
        assertThat(sum).isBetween(row.low() - TOLERANCE, row.high() + TOLERANCE);
      }
    }
    return optimum;
  }

  private static void assertClose(double value, double optimum) {
    double size = optimum == INFEASIBLE ? 0 : Math.abs(optimum);
    assertThat(value).isCloseTo(optimum, within(TOLERANCE * (1 + size)));
  }

  private static double glop(double[] costs, List<Program.Row> rows, Map<Integer, Double> fixed) {
    MPSolver glop = MPSolver.createSolver("GLOP");
    try {
      MPVariable[] x = glop.makeNumVarArray(costs.length, 0, 1);
      fixed.forEach((column, value) -> x[column].setBounds(value, value));
      for (int j = 0; j < costs.length; j++) {
        glop.objective().setCoefficient(x[j], costs[j]);
      }
      for (Program.Row row : rows) {
        MPConstraint constraint = glop.makeConstraint(row.low(), row.high());
        row.terms().forEach((column, factor) -> constraint.setCoefficient(x[column], factor));
      }
      MPSolver.ResultStatus status = glop.solve();
      assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
      return status == MPSolver.ResultStatus.OPTIMAL ? glop.objective().value() : INFEASIBLE;
    } finally {
      glop.delete();
    }
  }
}
