package org.ringroute.service.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.ringroute.service.solve.Daemons;

/** The HTTP side of a server. Each exchange has a thread of its own, so a handler may stream. */
public final class HttpPort implements AutoCloseable {
  /** An answer in plain text. */
  public record Text(int status, String body) {
    /** A successful one. */
    public static Text ok(String body) {
      return new Text(HttpURLConnection.HTTP_OK, body);
    }
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("http"));

  /** Listens at once, and answers 404 until it is given routes. */
  public HttpPort(InetSocketAddress address) throws IOException {
    server = HttpServer.create(address, 0);
    server.setExecutor(threads);
    server.start();
  }

  /** The port, which the system chose if it was asked for as 0. */
  public int port() {
    return server.getAddress().getPort();
  }

  /** Gives a handler every request whose path starts with a prefix. */
  public void route(String prefix, HttpHandler handler) {
    server.createContext(prefix, handler);
  }

  /** Answers GET and HEAD for exactly one path. */
  public void get(String path, Supplier<Text> answer) {
    route(
        path,
        exchange -> {
          if (!exchange.getRequestURI().getPath().equals(path)) {
            send(exchange, new Text(HttpURLConnection.HTTP_NOT_FOUND, "not found\n"));
          } else if (exchange.getRequestMethod().matches("GET|HEAD")) {
            send(exchange, answer.get());
          } else {
            exchange.getResponseHeaders().set("Allow", "GET, HEAD");
            send(exchange, new Text(HttpURLConnection.HTTP_BAD_METHOD, "use GET\n"));
          }
        });
  }

  private static void send(HttpExchange exchange, Text text) throws IOException {
    try (exchange) {
      boolean head = exchange.getRequestMethod().equals("HEAD");
      byte[] body = head ? new byte[0] : text.body().getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
      exchange.sendResponseHeaders(text.status(), head ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
