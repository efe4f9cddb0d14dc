package org.ringroute.cli;

import io.grpc.Metadata;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.shaded.io.netty.channel.unix.Errors.NativeIoException;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Error;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Exception;
import io.grpc.netty.shaded.io.netty.handler.ssl.NotSslRecordException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.security.cert.CertPathBuilderException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a failed call's causes and trailers show of the way to the server. */
final class TransportFault {
  private static final String STATUS_DETAILS = "grpc-status-details-bin";

  private TransportFault() {}

  /** Whether the service made the error, and not a transport or a proxy, which add no details. */
  static boolean isFromService(StatusRuntimeException call) {
    Metadata trailers = call.getTrailers();
    return trailers != null && trailers.keys().contains(STATUS_DETAILS);
  }

  /**
   * Whether the call ended with nothing from the other side, for which gRPC makes up empty
   * trailers. An error that the client library makes has none at all.
   */
  static boolean isUnanswered(StatusRuntimeException call) {
    Metadata trailers = call.getTrailers();
    return trailers != null && trailers.keys().isEmpty();
  }

  /** The likely mistake if a cause's type shows it, and otherwise the words of the deepest. */
  static Optional<String> ofCause(@Nullable Throwable cause) {
    String words = null;
    for (Throwable deeper = cause; deeper != null; deeper = deeper.getCause()) {
      String mistake = mistake(deeper);
      if (mistake != null) {
        return Optional.of(mistake);
      }
      words = deeper.getMessage() == null ? words : deeper.getMessage();
    }
    return Optional.ofNullable(words);
  }

  /** A server with TLS drops a plain connection without a word, as does one that has died. */
  static String ofBreak(String words) {
    return "the connection broke (" + words + "); the server has gone, or it needs --tls";
  }

  private static @Nullable String mistake(Throwable cause) {
    if (cause instanceof ConnectException) {
      return "nothing takes connections at its address; start it with 'ringroute serve', or check --server";
    }
    if (cause instanceof CertPathBuilderException) {
      return "its certificate is not trusted; name its authority with --tls-ca";
    }
    if (cause instanceof NotSslRecordException) {
      return "it does not use TLS";
    }
    if (cause instanceof Http2Exception broken && broken.error() == Http2Error.PROTOCOL_ERROR) {
      return "it does not speak gRPC; is this the server's --http-port, or does it need --tls?";
    }
    if (cause instanceof NativeIoException
        || (cause instanceof SocketException && !(cause instanceof NoRouteToHostException))) {
      return ofBreak(String.valueOf(cause.getMessage()));
    }
    return null;
  }
}
