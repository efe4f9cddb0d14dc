package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.ringroute.v1.Engine;
import org.ringroute.v1.Metric;
import org.ringroute.v1.Options;
import org.ringroute.v1.Points;
import org.ringroute.v1.Problem;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Tour;

/** Random points for the paper's engine, and the arithmetic that checks their tours. */
final class Towns {
  private Towns() {}

  /** Small enough for {@link #optimum}. */
  static SolveRequest small(long seed) {
    return request(15, seed, 0);
  }

  /** A search that runs for all of its time, on any machine; with 0, until it is stopped. */
  static SolveRequest lasting(double seconds, long seed) {
    return request(120, seed, seconds);
  }

  /** Points as the text of a TSPLIB file, whose distances are whole numbers. */
  static String file(int size) {
    Points points = request(size, size, 0).getProblem().getPoints();
    StringBuilder text = new StringBuilder("TYPE: TSP\nDIMENSION: " + size + "\n");
    text.append("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
    for (int v = 0; v < size; v++) {
      text.append(v + 1).append(' ').append(points.getX(v)).append(' ').append(points.getY(v));
      text.append('\n');
    }
    return text.toString();
  }

  static SolveRequest request(int size, long seed, double seconds) {
    Random random = new Random(seed);
    Points.Builder points = Points.newBuilder().setMetric(Metric.METRIC_MAN_2D);
    for (int v = 0; v < size; v++) {
      points.addX(random.nextInt(100_000)).addY(random.nextInt(100_000));
    }
    return SolveRequest.newBuilder()
        .setProblem(Problem.newBuilder().setPoints(points))
        .setOptions(
            Options.newBuilder()
                .setEngine(Engine.ENGINE_LITTLE)
                .setThreads(1)
                .setTimeLimitSeconds(seconds))
        .build();
  }

  static void assertIsTourOf(SolveRequest request, Tour tour) {
    Points points = request.getProblem().getPoints();
    int size = points.getXCount();
    assertThat(tour.getVerticesList()).hasSize(size).doesNotHaveDuplicates();
    double cost = 0;
    for (int i = 0; i < size; i++) {
      cost += distance(points, tour.getVertices(i), tour.getVertices((i + 1) % size));
    }
    assertThat(tour.getCost()).isEqualTo(cost);
  }

  /** By dynamic programming over the cheapest way from a set's last vertex through the rest. */
  static double optimum(SolveRequest request) {
    Points points = request.getProblem().getPoints();
    int size = points.getXCount();
    int all = (1 << size) - 1;
    double[][] rest = new double[all + 1][size];
    for (int seen = all; seen > 0; seen -= 2) {
      for (int last = 0; last < size; last++) {
        double best = seen == all ? distance(points, last, 0) : Double.POSITIVE_INFINITY;
        for (int next = 1; next < size; next++) {
          if ((seen & (1 << next)) == 0) {
            best = Math.min(best, distance(points, last, next) + rest[seen | (1 << next)][next]);
          }
        }
        rest[seen][last] = best;
      }
    }
    return rest[1][0];
  }

  private static double distance(Points points, int u, int v) {
    return Math.abs(points.getX(u) - points.getX(v)) + Math.abs(points.getY(u) - points.getY(v));
  }
}
