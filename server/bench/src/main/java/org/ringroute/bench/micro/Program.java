package org.ringroute.bench.micro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ringroute.solver.lp.Entries;
import org.ringroute.solver.lp.LinearProgram;

/** A linear program over columns between 0 and 1, written out so that any solver can load it. */
final class Program {
  /** The constraint that the sum of the terms, coefficients by column, lies between two bounds. */
  record Row(Map<Integer, Double> terms, double low, double high) {
    void addTo(LinearProgram program) {
      Entries entries = new Entries();
      terms.forEach(entries::add);
      program.addRow(entries, low, high);
    }
  }

  final double[] costs;
  final List<Row> rows = new ArrayList<>();

  Program(double[] costs) {
    this.costs = costs;
  }

  /** Loads the columns and the first rows. */
  LinearProgram load(int rowCount) {
    LinearProgram program = new LinearProgram();
    program.addColumns(costs, (row, entries) -> {});
    rows.subList(0, rowCount).forEach(row -> row.addTo(program));
    return program;
  }
}
