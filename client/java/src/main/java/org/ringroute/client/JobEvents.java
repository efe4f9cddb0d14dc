package org.ringroute.client;

import java.util.function.Consumer;
import org.ringroute.v1.Event;
import org.ringroute.v1.Progress;

/**
 * Joins the streams of a watch that had to re-attach into one: each starts with the job's whole
 * state, so what the listener already has is dropped, as is anything behind it.
 */
final class JobEvents implements Consumer<Event> {
  private final Consumer<Event> listener;
  private long sequence;
  private boolean started;
  private boolean reduced;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  JobEvents(Consumer<Event> listener) {
    this.listener = listener;
  }

  @Override
  public void accept(Event event) {
    if (!isNews(event)) {
      return;
    }
    started |= event.hasStarted();
    reduced |= event.hasReduced();
    if (event.hasIncumbent()) {
      cost = event.getIncumbent().getCost();
    } else if (event.hasProgress()) {
      bound = bound(event.getProgress());
    }
    listener.accept(event.toBuilder().setSequence(++sequence).build());
  }

  private boolean isNews(Event event) {
    return switch (event.getKindCase()) {
      case STARTED -> !started;
      case REDUCED -> !reduced;
      case INCUMBENT -> event.getIncumbent().getCost() < cost;
      case PROGRESS -> cost(event.getProgress()) <= cost && bound(event.getProgress()) >= bound;
      case QUEUED, RESULT, KIND_NOT_SET -> true;
    };
  }

  private static double cost(Progress progress) {
    return progress.hasCost() ? progress.getCost() : Double.POSITIVE_INFINITY;
  }

  private static double bound(Progress progress) {
    return progress.hasLowerBound() ? progress.getLowerBound() : Double.NEGATIVE_INFINITY;
  }
}
