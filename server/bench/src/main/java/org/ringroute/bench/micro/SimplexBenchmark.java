package org.ringroute.bench.micro;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ringroute.solver.lp.LinearProgram;

/** The dual simplex in the three ways that branch and cut uses it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class SimplexBenchmark {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;
  private static final int PROBED_COLUMNS = 10;
  private static final int PROBE_PIVOTS = 25;

  private SubtourProgram subtours;
  private LinearProgram solved;
  private int[] fractional;

  @Param({"200", "1000"})
  int vertices;

  @Setup
  public void buildProgram() {
    subtours = new SubtourProgram(vertices, 1, 1);
    solved = subtours.program.load(subtours.program.rows.size());
    solved.solve(Integer.MAX_VALUE, NO_CUTOFF);
    fractional =
        IntStream.range(0, solved.columns())
            .filter(column -> Math.abs(solved.value(column) - 0.5) < 0.4)
            .limit(PROBED_COLUMNS)
            .toArray();
  }

  /** All rows at once, from the basis of slacks. */
  @Benchmark
  public double coldStart() {
    solved.resetBasis();
    solved.solve(Integer.MAX_VALUE, NO_CUTOFF);
    return solved.objective();
  }

  /** Loading, and a warm solve after each round of cuts. */
  @Benchmark
  public double cuttingRounds() {
    LinearProgram program = subtours.program.load(0);
    for (int rows : subtours.rounds) {
      subtours.program.rows.subList(program.rows(), rows).forEach(row -> row.addTo(program));
      program.solve(Integer.MAX_VALUE, NO_CUTOFF);
    }
    return program.objective();
  }

  /** A few pivots on each side of some fractional columns. */
  @Benchmark
  public double strongBranching() {
    double sum = 0;
    for (int column : fractional) {
      sum += solved.probeColumn(column, 0, PROBE_PIVOTS, NO_CUTOFF);
      sum += solved.probeColumn(column, 1, PROBE_PIVOTS, NO_CUTOFF);
    }
    return sum;
  }
}
