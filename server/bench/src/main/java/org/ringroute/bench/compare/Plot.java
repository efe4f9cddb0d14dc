package org.ringroute.bench.compare;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler.LegendPosition;

/** Draws, for each solver, how many instances it proves within a given time for each. */
final class Plot {
  /** Shorter times are drawn here, since a logarithmic axis has no zero. */
  private static final double LEAST_SECONDS = 1e-3;

  private Plot() {}

  static void write(List<String> solvers, List<Row> rows, Path file) throws IOException {
    XYChart chart =
        new XYChartBuilder()
            .width(760)
            .height(440)
            .xAxisTitle("Seconds for each instance")
            .yAxisTitle("Instances proved, of " + rows.size())
            .build();
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeriesRenderStyle.Step)
        .setXAxisLogarithmic(true)
        .setXAxisDecimalPattern("0.###")
        .setYAxisMin(0.0)
        .setYAxisMax((double) rows.size())
        .setLegendPosition(LegendPosition.InsideNW)
        .setChartBackgroundColor(Color.WHITE)
        .setMarkerSize(5);
    for (int solver = 0; solver < solvers.size(); solver++) {
      double[] seconds = provedTimes(rows, solver);
      if (seconds.length > 0) {
        double[] counts = IntStream.rangeClosed(1, seconds.length).asDoubleStream().toArray();
        chart.addSeries(solvers.get(solver), seconds, counts);
      }
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      VectorGraphicsEncoder.saveVectorGraphic(chart, out, VectorGraphicsFormat.SVG);
    }
  }

  private static double[] provedTimes(List<Row> rows, int solver) {
    return rows.stream()
        .map(row -> row.attempts().get(solver))
        .filter(Attempt::isProved)
        .mapToDouble(attempt -> Math.max(LEAST_SECONDS, attempt.seconds()))
        .sorted()
        .toArray();
  }
}
