package org.ringroute.service.solve;

import static io.grpc.Status.INTERNAL;
import static io.grpc.Status.RESOURCE_EXHAUSTED;
import static io.grpc.Status.UNAVAILABLE;

import com.google.protobuf.Any;
import com.google.protobuf.Duration;
import com.google.rpc.RetryInfo;
import com.google.rpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.ringroute.service.translate.Translation;
import org.ringroute.solver.model.InvalidProblemException;

/** The errors with which a server turns a request away, or gives up on it. */
public final class Refusals {
  private static final RetryInfo IN_A_SECOND =
      RetryInfo.newBuilder().setRetryDelay(Duration.newBuilder().setSeconds(1)).build();

  private Refusals() {}

  /**
   * An error that carries its {@code google.rpc.Status} in a trailer. The transport's own errors
   * have the same codes and lack that, so a client can tell the two apart.
   */
  public static StatusRuntimeException of(io.grpc.Status status, Any... details) {
    Status whole =
        StatusProto.fromStatusAndTrailers(status, null).toBuilder()
            .addAllDetails(List.of(details))
            .build();
    return status.asRuntimeException(StatusProto.toStatusRuntimeException(whole).getTrailers());
  }

  /** The server is full now, and says when to try again. */
  public static StatusRuntimeException full(String why) {
    return of(RESOURCE_EXHAUSTED.withDescription(why + "; try again later"), Any.pack(IN_A_SECOND));
  }

  /**
   * The request would not fit on an idle server either, so there is no advice to try again.
   * Problems get half of the memory, which is two thirds of what the collector leaves usable of the
   * heap.
   */
  static StatusRuntimeException tooLarge(long neededBytes, long capacityBytes) {
    long neededMib = (neededBytes >> 20) + 1;
    return of(
        RESOURCE_EXHAUSTED.withDescription(
            ("the problem needs about %s MiB and there are %s MiB for problems; give the solver a"
                    + " larger heap, as in RINGROUTE_JAVA_OPTS=-Xmx%sm, and raise any --max-memory to %s")
                .formatted(neededMib, capacityBytes >> 20, neededMib * 7 / 2 + 1, 2 * neededMib)));
  }

  /** Why the work on a problem broke off. */
  static StatusRuntimeException failed(Throwable failure, Translation translation) {
    Throwable cause = failure;
    if (failure instanceof CompletionException && failure.getCause() != null) {
      cause = failure.getCause();
    }
    if (cause instanceof InvalidProblemException refusal) {
      return translation.badField(refusal);
    }
    if (cause instanceof OutOfMemoryError) {
      return of(
          RESOURCE_EXHAUSTED.withDescription("the solver ran out of memory").withCause(cause));
    }
    return INTERNAL
        .withDescription("the solver failed: " + cause)
        .withCause(cause)
        .asRuntimeException();
  }

  /** The server is going away; another replica may serve. */
  public static StatusRuntimeException shuttingDown() {
    return of(UNAVAILABLE.withDescription("the server is shutting down"));
  }
}
