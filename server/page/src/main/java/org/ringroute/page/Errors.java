package org.ringroute.page;

import com.google.gson.JsonObject;
import com.google.rpc.RetryInfo;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.util.Objects;

/** The service's refusals in HTTP's terms. */
final class Errors {
  private Errors() {}

  static StatusRuntimeException of(Status status, String why) {
    return status.withDescription(why).asRuntimeException();
  }

  /** Answers with an error or, if a stream has begun, makes the error its last line. */
  static void send(Exchange exchange, StatusRuntimeException refusal) throws IOException {
    Status status = refusal.getStatus();
    JsonObject json = new JsonObject();
    json.addProperty("error", Objects.toString(status.getDescription(), status.getCode().name()));
    json.addProperty("code", status.getCode().name());
    if (exchange.hasBegun()) {
      exchange.sendLine(json.toString());
      return;
    }
    int code = httpCode(refusal);
    if (code == 401) {
      exchange.header("WWW-Authenticate", "Bearer");
    } else if (code == 429 || code == 503) {
      exchange.header("Retry-After", "1");
    }
    exchange.sendJson(code, json.toString());
  }

  private static int httpCode(StatusRuntimeException refusal) {
    return switch (refusal.getStatus().getCode()) {
      case INVALID_ARGUMENT -> 400;
      case UNAUTHENTICATED -> 401;
      case PERMISSION_DENIED -> 403;
      case NOT_FOUND -> 404;
      case UNIMPLEMENTED -> 405;
      case ALREADY_EXISTS, FAILED_PRECONDITION -> 409;
      case RESOURCE_EXHAUSTED -> isWorthRetrying(refusal) ? 429 : 413;
      case UNAVAILABLE -> 503;
      default -> 500;
    };
  }

  private static boolean isWorthRetrying(StatusRuntimeException refusal) {
    return StatusProto.fromStatusAndTrailers(refusal.getStatus(), refusal.getTrailers())
        .getDetailsList()
        .stream()
        .anyMatch(detail -> detail.is(RetryInfo.class));
  }
}
