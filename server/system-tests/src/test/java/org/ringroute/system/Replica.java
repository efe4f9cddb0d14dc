package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.ringroute.client.RingrouteClient;

/** A {@code ringroute serve} that keeps its ports over restarts. */
final class Replica implements AutoCloseable {
  /** An interpreted solver is slow enough to be caught in the middle of a short search. */
  static final String SLOW = "-XX:CompileCommand=exclude,org.ringroute.solver.*::*";

  final int port = Loopback.freePort();
  final int httpPort = Loopback.freePort();
  final int readyPort = Loopback.freePort();
  final int readyHttpPort = Loopback.freePort();
  private final Map<String, String> environment;
  private final Path jar;
  private Child process;

  /** Starts it, set up through its environment as a container would be. */
  Replica(Map<String, String> settings) {
    this(Child.JAR, settings);
  }

  Replica(Path jar, Map<String, String> settings) {
    this.jar = jar;
    environment = new HashMap<>(settings);
    environment.putIfAbsent("RINGROUTE_WORKERS", "2");
    environment.put("RINGROUTE_READY_PORT", Integer.toString(readyPort));
    environment.put("RINGROUTE_READY_HTTP_PORT", Integer.toString(readyHttpPort));
    restart();
  }

  void restart() {
    process =
        new Child(
            "replica",
            environment,
            Child.fromJar(jar, "serve", "--port", port, "--http-port", httpPort));
  }

  void waitUntilReady() {
    Loopback.waitUntil(
        "ready",
        () -> {
          assertThat(process.isAlive()).as(process::output).isTrue();
          return Loopback.get(httpPort, "/readyz").equals("ready\n");
        });
  }

  /** Waits until it takes calls of Solve, which it does without its database too. */
  void waitUntilServing() {
    Loopback.waitUntil(
        "serving",
        () -> {
          assertThat(process.isAlive()).as(process::output).isTrue();
          return process.output().contains("Serving gRPC");
        });
  }

  void waitUntilSolving() {
    Loopback.waitUntil("a running solve", () -> metric("ringroute_solves_running") > 0);
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  RingrouteClient connect() {
    return RingrouteClient.connect(address());
  }

  Child process() {
    return process;
  }

  /** The sum of the series that have this name and these texts among their labels. */
  double metric(String name, String... labels) throws IOException {
    return Loopback.get(httpPort, "/metrics")
        .lines()
        .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
        .filter(line -> Stream.of(labels).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  /** The number of requests for a method that have come here. */
  double calls(String method) throws IOException {
    return metric("grpc_server_requests_received_messages_total", "method=\"" + method + "\"");
  }

  @Override
  public void close() {
    process.close();
  }
}
