package org.ringroute.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.util.Objects;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.Printable;

/** Something that went wrong, in one line for the user. */
record Failure(Exit exit, String message) {
  /** The server's transport refuses a large request in words that name no flag. */
  private static final String ON_SIZE =
      "; a request may be as large as the server's --max-message, and a 16th of its --max-memory";

  static Failure of(Throwable thrown) {
    if (thrown instanceof BadInputException) {
      return new Failure(Exit.BAD_INPUT, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof StatusRuntimeException call) {
      return ofCall(call);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(Exit.FAILURE, "out of memory; " + adviceOnHeap());
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Failure(
        Exit.FAILURE, "internal error: " + thrown + (trace.length > 0 ? " in " + trace[0] : ""));
  }

  /** Prints the message, and returns how the command is to end. */
  @CanIgnoreReturnValue
  Exit print(PrintWriter err) {
    err.println("ringroute: " + Printable.text(message));
    return exit;
  }

  /** Names a heap of twice the present size, or more. */
  static String adviceOnHeap() {
    long gibibytes = (Runtime.getRuntime().maxMemory() >> 30) + 1;
    return "allow more, as in RINGROUTE_JAVA_OPTS=-Xmx" + 2 * gibibytes + "g";
  }

  private static Failure ofCall(StatusRuntimeException call) {
    Status status = call.getStatus();
    String said = Objects.toString(status.getDescription(), status.getCode().name());
    String detail = TransportFault.ofCause(status.getCause()).orElse(said);
    return switch (status.getCode()) {
      case INVALID_ARGUMENT, NOT_FOUND -> new Failure(Exit.BAD_INPUT, said);
      case UNAVAILABLE -> new Failure(Exit.FAILURE, ofUnavailable(call, detail));
      case RESOURCE_EXHAUSTED ->
          new Failure(
              Exit.FAILURE,
              "the server refused: " + said + (TransportFault.isFromService(call) ? "" : ON_SIZE));
      case UNAUTHENTICATED, PERMISSION_DENIED, FAILED_PRECONDITION ->
          new Failure(Exit.FAILURE, "the server refused: " + said);
      default -> new Failure(Exit.FAILURE, "the call failed (" + status.getCode() + "): " + detail);
    };
  }

  private static String ofUnavailable(StatusRuntimeException call, String detail) {
    if (call.getStatus().getCause() != null) {
      return "cannot reach the server: " + detail;
    }
    return TransportFault.isUnanswered(call)
        ? "cannot reach the server: " + TransportFault.ofBreak(detail)
        : "the server is unavailable: " + detail;
  }
}
