package org.ringroute.page;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.util.Map;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.ringroute.client.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes each request past the guard to a file or an endpoint, and answers for what they throw. */
final class Site implements Request.Handler {
  private static final Logger LOG = LoggerFactory.getLogger(Site.class);

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final Guard guard;
  private final Api api;

  Site(Guard guard, Api api) {
    this.guard = guard;
    this.api = api;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    HEADERS.forEach(response.getHeaders()::put);
    try {
      answer(new Exchange(request, response));
      callback.succeeded();
    } catch (IOException callerLeft) {
      callback.failed(callerLeft);
    }
    return true;
  }

  private void answer(Exchange exchange) throws IOException {
    try {
      route(exchange);
    } catch (StatusRuntimeException refusal) {
      Errors.send(exchange, refusal);
    } catch (BadInputException bad) {
      Errors.send(exchange, Errors.of(Status.INVALID_ARGUMENT, String.valueOf(bad.getMessage())));
    } catch (RuntimeException failure) {
      LOG.error("A request to the live page failed", failure);
      Errors.send(exchange, Errors.of(Status.INTERNAL, "the server failed: " + failure));
    }
    exchange.end();
  }

  private void route(Exchange exchange) throws IOException {
    guard.checkHost(exchange);
    if (exchange.path().startsWith(Api.PREFIX)) {
      api.answer(exchange, guard.admit(exchange));
    } else if (guard.lacksTls(exchange)) {
      exchange.header("Location", "https://" + exchange.authority() + "/");
      exchange.send(307, "text/plain", "This server speaks HTTPS.\n");
    } else {
      Assets.send(exchange);
    }
  }
}
