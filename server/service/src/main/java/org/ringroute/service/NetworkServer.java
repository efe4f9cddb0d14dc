package org.ringroute.service;

import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.protobuf.services.HealthStatusManager;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ringroute.service.jobs.Jobs;
import org.ringroute.service.monitor.HttpPort;
import org.ringroute.service.monitor.HttpPort.Text;
import org.ringroute.service.monitor.Metrics;
import org.ringroute.service.monitor.SolveLog;
import org.ringroute.service.solve.Solves;
import org.ringroute.v1.JobServiceGrpc;
import org.ringroute.v1.SolverServiceGrpc;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** A whole server: solves and jobs on a gRPC port, metrics and probes on an HTTP port. */
public final class NetworkServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkServer.class);

  private final HealthStatusManager health = new HealthStatusManager();
  private final Solves solves;
  private final Jobs jobs;
  private final Metrics metrics;
  private final HttpPort http;
  private final GrpcPort grpc;
  private volatile boolean serving;

  /** Something more on the HTTP port, such as the live page. */
  public interface Extension {
    /** Joins a server that is about to serve. */
    void attach(Solves solves, Jobs jobs, HttpPort http) throws IOException;
  }

  /** Notes in {@code undo} how to close each part, in case a later one cannot be opened. */
  private NetworkServer(ServerSettings settings, Deque<Runnable> undo) throws IOException {
    InetAddress host = resolve(settings.host());
    settings.access().checkMayListenOn(host);
    solves = new Solves(settings.limits());
    undo.push(solves::close);
    jobs = Jobs.open(settings.jobs(), solves);
    undo.push(jobs::close);
    metrics = new Metrics(solves, jobs);
    undo.push(metrics::close);
    solves.listen(metrics);
    solves.listen(new SolveLog());
    InetSocketAddress address = new InetSocketAddress(host, settings.port());
    grpc = new GrpcPort(address, settings, solves, jobs, health, metrics.callMeter());
    undo.push(grpc::close);
    try {
      http = new HttpPort(new InetSocketAddress(host, settings.httpPort()), settings.access());
    } catch (IOException e) {
      throw cannotListen("--http-port", settings.httpPort(), e);
    }
    undo.push(http::close);
  }

  /**
   * Starts a server, which is ready for calls when this returns.
   *
   * @throws IOException if a port, a file or the database cannot be used
   * @throws IllegalArgumentException if the settings are unsafe or unusable
   */
  public static NetworkServer start(ServerSettings settings) throws IOException {
    return start(settings, (solves, jobs, http) -> {});
  }

  /** As {@link #start(ServerSettings)}, with an extension that is in place before any call. */
  public static NetworkServer start(ServerSettings settings, Extension extension)
      throws IOException {
    Deque<Runnable> undo = new ArrayDeque<>();
    try {
      NetworkServer server = new NetworkServer(settings, undo);
      extension.attach(server.solves, server.jobs, server.http);
      server.serve(settings);
      return server;
    } catch (IOException | RuntimeException failure) {
      undo.forEach(Runnable::run);
      throw failure;
    }
  }

  private void serve(ServerSettings settings) throws IOException {
    http.get("/metrics", () -> Text.ok(metrics.scrape()));
    http.get("/healthz", () -> Text.ok("alive\n"));
    http.get(
        "/readyz",
        () ->
            serving
                ? Text.ok("ready\n")
                : new Text(HttpURLConnection.HTTP_UNAVAILABLE, "not ready\n"));
    health.setStatus(SolverServiceGrpc.SERVICE_NAME, ServingStatus.SERVING);
    health.setStatus(JobServiceGrpc.SERVICE_NAME, ServingStatus.SERVING);
    jobs.prepare();
    try {
      grpc.start();
    } catch (IOException e) {
      throw cannotListen("--port", settings.port(), e);
    }
    jobs.start();
    serving = true;
    LOG.info(
        "Serving gRPC on {}:{} and HTTP on {}:{}, with {} workers and jobs in {}",
        settings.host(),
        port(),
        settings.host(),
        httpPort(),
        settings.limits().workers(),
        settings.jobs());
  }

  /** The gRPC port. */
  public int port() {
    return grpc.port();
  }

  /** The HTTP port. */
  public int httpPort() {
    return http.port();
  }

  /** Reports NOT_SERVING, ends attached solves with their best tours, and hands jobs over. */
  @Override
  public synchronized void close() {
    if (!serving) {
      return;
    }
    LOG.info("Shutting down");
    serving = false;
    health.enterTerminalState();
    solves.close();
    jobs.close();
    grpc.close();
    http.close();
    metrics.close();
    LOG.info("Stopped");
  }

  private static InetAddress resolve(String host) throws IOException {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new IOException("cannot listen on " + host + ": no address has that name", e);
    }
  }

  private static IOException cannotListen(String flag, int port, IOException failure) {
    String reason = NestedExceptionUtils.getMostSpecificCause(failure).getMessage();
    return new IOException("cannot listen on " + flag + " " + port + ": " + reason, failure);
  }
}
