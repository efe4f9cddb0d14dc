package org.ringroute.service;

import java.util.Random;
import org.ringroute.v1.Engine;
import org.ringroute.v1.Matrix;
import org.ringroute.v1.Metric;
import org.ringroute.v1.Options;
import org.ringroute.v1.Points;
import org.ringroute.v1.Problem;
import org.ringroute.v1.SolveRequest;

/** Requests for tests of the service, whose answers are known without a solver. */
public final class Problems {
  private Problems() {}

  /**
   * A matrix whose cheapest cycle costs exactly its size: the edges of one shuffled ring weigh 1,
   * and all others more.
   */
  public static SolveRequest ring(int size, long seed) {
    Random random = new Random(seed);
    int[] place = random.ints(0, size).distinct().limit(size).toArray();
    Matrix.Builder matrix = Matrix.newBuilder().setSize(size);
    for (int u = 0; u < size; u++) {
      for (int v = u + 1; v < size; v++) {
        int apart = Math.abs(place[u] - place[v]);
        matrix.addWeights(apart == 1 || apart == size - 1 ? 1 : 2 + random.nextInt(1000));
      }
    }
    return SolveRequest.newBuilder().setProblem(Problem.newBuilder().setMatrix(matrix)).build();
  }

  /** A search that finds tours and explores nodes at once, and that no test outlasts. */
  public static SolveRequest endless() {
    Random random = new Random(1);
    Points.Builder points = Points.newBuilder().setMetric(Metric.METRIC_EUC_2D);
    for (int v = 0; v < 120; v++) {
      points.addX(random.nextInt(100_000)).addY(random.nextInt(100_000));
    }
    return SolveRequest.newBuilder()
        .setProblem(Problem.newBuilder().setPoints(points))
        .setOptions(
            Options.newBuilder()
                .setEngine(Engine.ENGINE_LITTLE)
                .setThreads(1)
                .setProgressIntervalSeconds(0.02))
        .build();
  }

  /** The same request with some options added. */
  public static SolveRequest with(SolveRequest request, Options.Builder options) {
    return request.toBuilder().mergeOptions(options.build()).build();
  }
}
