package org.ringroute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Ports and pages on this machine. */
final class Loopback {
  /** Below the ports of outgoing connections, so that none takes that of a restarting server. */
  private static final AtomicInteger NEXT_PORT =
      new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 100) * 100);

  private Loopback() {}

  static int freePort() {
    while (true) {
      int port = NEXT_PORT.incrementAndGet();
      try (ServerSocket unused = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return port;
      } catch (IOException taken) {
        // The next one, then.
      }
    }
  }

  static String get(int port, String path) throws IOException {
    try (InputStream body = URI.create("http://127.0.0.1:" + port + path).toURL().openStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }

  /** What curl prints, be it an answer or an error. */
  static String curl(Object... arguments) {
    Stream<Object> curl = Stream.of("curl", "-sS", "--noproxy", "*", "--max-time", 100);
    try (Child child = Child.start("curl", Stream.concat(curl, Stream.of(arguments)).toArray())) {
      child.exitCode();
      return child.output();
    }
  }

  /** Waits for a condition, which may fail to connect for now. */
  static void waitUntil(String what, Callable<Boolean> condition) {
    await(what)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .atMost(Duration.ofMinutes(3))
        .ignoreExceptionsInstanceOf(IOException.class)
        .until(condition);
  }
}
