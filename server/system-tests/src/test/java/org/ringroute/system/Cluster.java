package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.ringroute.client.RingrouteClient;

/** What Compose starts, from the same files with only addresses and paths changed. */
final class Cluster implements AutoCloseable {
  static final Path DEPLOY = Path.of("../../deploy");

  final Postgres database = new Postgres();
  final Replica one = new Replica(database.settings());
  final Replica two;
  final int port = Loopback.freePort();
  final int pagePort = Loopback.freePort();
  final RingrouteClient client = RingrouteClient.connect("127.0.0.1:" + port);
  private final Path folder;
  private final Child nginx;

  Cluster(Path folder) throws IOException {
    this(folder, Postgres::settings);
    two.waitUntilReady();
  }

  /** With a second replica that is set up in another way, and may not be ready. */
  Cluster(Path folder, Function<Postgres, Map<String, String>> settingsOfTwo) throws IOException {
    this.folder = folder;
    two = new Replica(settingsOfTwo.apply(database));
    one.waitUntilReady();
    two.waitUntilServing();
    localCopy("nginx/jobs.conf");
    localCopy("nginx/replicas.conf");
    localCopy("nginx/pages.conf");
    nginx =
        Child.start(
            "nginx",
            "/usr/sbin/nginx",
            "-e",
            "stderr",
            "-g",
            "daemon off;",
            "-c",
            localCopy("nginx/nginx.conf"));
    Loopback.waitUntil(
        "nginx",
        () -> {
          assertThat(nginx.isAlive()).as(nginx::output).isTrue();
          try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
          }
        });
  }

  /** Starts Prometheus on a port. */
  Child prometheus(int httpPort) throws IOException {
    localCopy("prometheus/alerts.yml");
    return Child.start(
        "prometheus",
        "prometheus",
        "--config.file=" + localCopy("prometheus/prometheus.yml"),
        "--storage.tsdb.path=" + folder.resolve("series"),
        "--web.listen-address=127.0.0.1:" + httpPort);
  }

  private Path localCopy(String file) throws IOException {
    String text =
        Files.readString(DEPLOY.resolve(file))
            .replace("listen 50051", "listen 127.0.0.1:" + port)
            .replace("listen 8080", "listen 127.0.0.1:" + pagePort)
            .replace("ringroute-1:50051", one.address())
            .replace("ringroute-2:50051", two.address())
            .replace("ringroute-1:50052", "127.0.0.1:" + one.readyPort)
            .replace("ringroute-2:50052", "127.0.0.1:" + two.readyPort)
            .replace("ringroute-1:8081", "127.0.0.1:" + one.readyHttpPort)
            .replace("ringroute-2:8081", "127.0.0.1:" + two.readyHttpPort)
            .replace("ringroute-1:8080", "127.0.0.1:" + one.httpPort)
            .replace("ringroute-2:8080", "127.0.0.1:" + two.httpPort)
            .replace("/tmp/nginx", folder.resolve("nginx").toString());
    folder.toFile().setExecutable(true, false); // Started by root, nginx's workers are nobody.
    return Files.writeString(folder.resolve(Path.of(file).getFileName()), text);
  }

  @Override
  public void close() throws IOException {
    client.close();
    nginx.close();
    one.close();
    two.close();
    database.close();
  }
}
