package org.ringroute.bench.compare;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The comparison as a Markdown table, a line at a time. */
record Table(List<String> solvers) {
  String head() {
    return line("Instance", "Vertices", "Optimum", solver -> solvers.get(solver) + ", s")
        + "\n"
        + line("---", "---:", "---:", solver -> "---:");
  }

  String line(Row row) {
    String optimum = row.optima().stream().map(Table::cost).collect(joining(" OR "));
    return line(
        row.name(),
        String.valueOf(row.vertices()),
        optimum,
        solver -> time(row.attempts().get(solver)));
  }

  private String line(String name, String vertices, String optimum, IntFunction<String> cell) {
    return String.format("| %-22s | %8s | %12s |", name, vertices, optimum)
        + IntStream.range(0, solvers.size())
            .mapToObj(solver -> String.format(" %12s |", cell.apply(solver)))
            .collect(joining());
  }

  String foot(List<Row> rows) {
    return line("Proved", "", "", solver -> proved(rows, solver) + " of " + rows.size())
        + "\n"
        + line("Ringroute's time ratio", "", "", solver -> solver == 0 ? "" : ratio(rows, solver));
  }

  private static long proved(List<Row> rows, int solver) {
    return rows.stream().filter(row -> row.attempts().get(solver).isProved()).count();
  }

  /** The geometric mean where both ran to a proof or the limit; a time-out counts as the limit. */
  private static String ratio(List<Row> rows, int solver) {
    return rows.stream()
        .mapToDouble(row -> row.attempts().get(0).seconds() / row.attempts().get(solver).seconds())
        .map(Math::log)
        .filter(Double::isFinite)
        .average()
        .stream()
        .mapToObj(mean -> decimal(Math.exp(mean)))
        .collect(joining());
  }

  private static String cost(double cost) {
    return Double.isInfinite(cost)
        ? "no tour"
        : BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString();
  }

  private static String time(Attempt attempt) {
    return switch (attempt.ending()) {
      case PROVED -> decimal(attempt.seconds());
      case TIME_LIMIT -> "> " + cost(attempt.seconds());
      case FAILED -> "failed";
      case SKIPPED -> "skipped";
    };
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
