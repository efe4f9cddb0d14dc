package org.ringroute.service.jobs;

import java.util.ArrayList;
import java.util.List;
import org.ringroute.v1.HistoryPoint;
import org.ringroute.v1.Progress;

/**
 * Keeps a job's cost and bound over time in a bounded list. When it is full, the point whose
 * neighbours are closest on a logarithmic clock goes, so the early minutes, in which most changes,
 * keep their detail. The first and the last point always stay.
 */
final class History {
  static final int MOST_POINTS = 200;

  private History() {}

  /** The history with one more point, if the cost or the bound has moved. */
  static List<HistoryPoint> extended(List<HistoryPoint> history, double seconds, Progress now) {
    HistoryPoint.Builder point = HistoryPoint.newBuilder();
    if (now.hasCost()) {
      point.setCost(now.getCost());
    }
    if (now.hasLowerBound()) {
      point.setLowerBound(now.getLowerBound());
    }
    HistoryPoint last =
        history.isEmpty() ? HistoryPoint.getDefaultInstance() : history.get(history.size() - 1);
    if (point.setSeconds(last.getSeconds()).build().equals(last)) {
      return history;
    }
    List<HistoryPoint> points = new ArrayList<>(history);
    points.add(point.setSeconds(seconds).build());
    if (points.size() > MOST_POINTS) {
      int densest = 1;
      for (int i = 2; i < points.size() - 1; i++) {
        densest = spread(points, i) < spread(points, densest) ? i : densest;
      }
      points.remove(densest);
    }
    return points;
  }

  private static double spread(List<HistoryPoint> points, int i) {
    return (1 + points.get(i + 1).getSeconds()) / (1 + points.get(i - 1).getSeconds());
  }
}
