package org.ringroute.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.collect.Iterators;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ringroute.v1.Event;
import org.ringroute.v1.JobServiceGrpc.JobServiceBlockingStub;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.SolveResponse;
import org.ringroute.v1.SolverServiceGrpc.SolverServiceBlockingStub;
import org.ringroute.v1.WatchJobRequest;
import org.ringroute.v1.WatchJobResponse;

/** Reads a stream only as far as it is asked to, and holds every event to the contract's order. */
public final class Events implements AutoCloseable {
  private final Context.CancellableContext context = Context.current().withCancellation();
  private final Iterator<Event> stream;
  private final List<Event> seen = new ArrayList<>();
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  private Events(Supplier<Iterator<Event>> call) {
    Context outer = context.attach();
    stream = call.get();
    context.detach(outer);
  }

  public static Events of(SolverServiceBlockingStub solver, SolveRequest request) {
    return new Events(() -> Iterators.transform(solver.solve(request), SolveResponse::getEvent));
  }

  static Events of(JobServiceBlockingStub jobs, String id) {
    WatchJobRequest request = WatchJobRequest.newBuilder().setId(id).build();
    return new Events(
        () -> Iterators.transform(jobs.watchJob(request), WatchJobResponse::getEvent));
  }

  /** The failure of a call, which must have this code. */
  public static StatusRuntimeException refusal(Status.Code code, ThrowingCallable call) {
    StatusRuntimeException refusal = catchThrowableOfType(StatusRuntimeException.class, call);
    assertThat(refusal).as("a refusal with %s", code).isNotNull();
    assertThat(refusal.getStatus().getCode()).as(refusal.getMessage()).isEqualTo(code);
    return refusal;
  }

  /** The one detail of a refusal. */
  public static <M extends Message> M detail(StatusRuntimeException refusal, Class<M> type) {
    try {
      return StatusProto.fromThrowable(refusal).getDetails(0).unpack(type);
    } catch (InvalidProtocolBufferException e) {
      throw new AssertionError("no " + type.getSimpleName(), e);
    }
  }

  Event until(Predicate<Event> wanted) {
    while (true) {
      Event event = stream.next();
      check(event);
      seen.add(event);
      if (wanted.test(event)) {
        return event;
      }
    }
  }

  /** Reads to the end, which must be the one result. */
  public Result result() {
    Result result = until(Event::hasResult).getResult();
    assertThat(stream.hasNext()).isFalse();
    return result;
  }

  List<Event> seen() {
    return seen;
  }

  private void check(Event event) {
    assertThat(event.getSequence()).isEqualTo(seen.size() + 1);
    if (!seen.isEmpty()) {
      assertThat(event.getElapsedSeconds())
          .isGreaterThanOrEqualTo(seen.get(seen.size() - 1).getElapsedSeconds());
    }
    if (event.hasIncumbent()) {
      assertThat(event.getIncumbent().getCost()).isLessThan(cost);
      cost = event.getIncumbent().getCost();
    }
    if (event.getProgress().hasCost()) {
      assertThat(event.getProgress().getCost()).isEqualTo(cost);
    }
    if (event.hasProgress() && (event.getProgress().hasLowerBound() || Double.isFinite(bound))) {
      assertThat(event.getProgress().getLowerBound()).isBetween(bound, cost);
      bound = event.getProgress().getLowerBound();
    }
    if (event.getResult().hasTour()) {
      assertThat(event.getResult().getTour().getCost()).isEqualTo(cost);
    }
    if (event.getResult().hasLowerBound()) {
      assertThat(event.getResult().getLowerBound()).isBetween(bound, cost);
    }
  }

  /** Cancels the call. */
  @Override
  public void close() {
    context.cancel(null);
  }
}
