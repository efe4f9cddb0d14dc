package org.ringroute.client;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ringroute.v1.Event;
import org.ringroute.v1.Progress;
import org.ringroute.v1.Result;
import org.ringroute.v1.Status;
import org.ringroute.v1.Tour;

class SolveStateTest {
  private final SolveState state = new SolveState();

  @Test
  void knowsNothingAtFirst() {
    Result result = state.result("stopped");

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_UNKNOWN);
    assertThat(result.hasTour() || result.hasLowerBound()).isFalse();
  }

  @Test
  void anUnfinishedSolveClaimsNoProofEvenWithoutAGap() {
    Tour tour = Tour.newBuilder().addVertices(0).setCost(80).build();
    state.accept(
        Event.newBuilder()
            .setProgress(Progress.newBuilder().setCost(90).setLowerBound(80).setNodes(7))
            .build());
    state.accept(Event.newBuilder().setIncumbent(tour).build());

    Result result = state.result("stopped");

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_FEASIBLE);
    assertThat(result.getTour()).isEqualTo(tour);
    assertThat(result.getLowerBound()).isEqualTo(80);
    assertThat(result.getNodes()).isEqualTo(7);
    assertThat(result.getReason()).isEqualTo("stopped");
  }

  @Test
  void anIncumbentNarrowsTheGap() {
    state.accept(
        Event.newBuilder()
            .setProgress(Progress.newBuilder().setLowerBound(-110).setGapPercent(50))
            .build());
    state.accept(Event.newBuilder().setIncumbent(Tour.newBuilder().setCost(-100)).build());

    assertThat(state.progress().getGapPercent()).isEqualTo(10);
  }
}
