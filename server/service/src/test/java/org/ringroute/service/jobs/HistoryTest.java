package org.ringroute.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringroute.v1.HistoryPoint;
import org.ringroute.v1.Progress;

class HistoryTest {
  @Test
  void takesPointOnlyWhenCostOrBoundMoves() {
    Progress first = Progress.newBuilder().setCost(9).build();
    List<HistoryPoint> history = History.extended(List.of(), 1, Progress.getDefaultInstance());
    history = History.extended(history, 2, first);
    history = History.extended(history, 3, first.toBuilder().setNodes(50).build());
    history = History.extended(history, 4, first.toBuilder().setLowerBound(0).build());

    assertThat(history).map(HistoryPoint::getSeconds).containsExactly(2.0, 4.0);
  }

  @Test
  void longRunKeepsItsEndsAndSomeOfEveryStage() {
    List<HistoryPoint> history = List.of();
    for (int second = 1; second <= 10_000; second++) {
      history =
          History.extended(history, second, Progress.newBuilder().setLowerBound(second).build());
    }

    List<Double> seconds = history.stream().map(HistoryPoint::getSeconds).toList();
    assertThat(seconds).hasSize(History.MOST_POINTS).isSorted().startsWith(1.0).endsWith(10_000.0);
    assertThat(seconds.stream().filter(time -> time <= 100).count()).isGreaterThan(40);
    assertThat(seconds.stream().filter(time -> time > 1000).count()).isGreaterThan(40);
  }
}
