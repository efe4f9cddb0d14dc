package org.ringroute.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringroute.v1.Event;
import org.ringroute.v1.Progress;
import org.ringroute.v1.Started;
import org.ringroute.v1.Tour;

class JobEventsTest {
  private static final Event STARTED =
      Event.newBuilder().setStarted(Started.getDefaultInstance()).build();

  private static Event incumbent(double cost) {
    return Event.newBuilder().setIncumbent(Tour.newBuilder().setCost(cost)).build();
  }

  private static Event progress(double cost, double bound) {
    return Event.newBuilder()
        .setProgress(Progress.newBuilder().setCost(cost).setLowerBound(bound))
        .build();
  }

  @Test
  void secondStreamRepeatsNothingAndNeverGoesBack() {
    List<Event> heard = new ArrayList<>();
    JobEvents events = new JobEvents(heard::add);

    Stream.of(STARTED, incumbent(10), progress(10, 5)).forEach(events);
    Stream.of(STARTED, incumbent(12), progress(12, 6), incumbent(10), progress(10, 4))
        .forEach(events);
    Stream.of(incumbent(9), progress(9, 5)).forEach(events);

    assertThat(heard).map(Event::getSequence).containsExactly(1L, 2L, 3L, 4L, 5L);
    assertThat(heard)
        .map(event -> event.toBuilder().clearSequence().build())
        .containsExactly(STARTED, incumbent(10), progress(10, 5), incumbent(9), progress(9, 5));
  }
}
