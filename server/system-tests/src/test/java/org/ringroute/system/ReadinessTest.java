package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ringroute.system.Loopback.curl;
import static org.ringroute.system.Loopback.waitUntil;

import com.google.gson.JsonParser;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.JobClient;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.SolveRequest;

/** Two replicas behind nginx, of which the second starts with a port where no database is. */
@Timeout(300)
class ReadinessTest {
  private static final int EMPTY_PORT = Loopback.freePort();
  private static Cluster cluster;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    cluster =
        new Cluster(
            folder,
            database ->
                Map.of(
                    "RINGROUTE_DATABASE",
                    database.url().replace(":" + database.port, ":" + EMPTY_PORT),
                    "RINGROUTE_LOG_FORMAT",
                    "json",
                    "RINGROUTE_MAX_MESSAGE",
                    "1"));
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  @Test
  void replicaGetsCallsAboutJobsOnlyOnceItHasReachedItsDatabase() throws IOException {
    Replica two = cluster.two;
    JobClient withoutRetries = cluster.client.jobs().withPatience(Duration.ZERO);
    String page = "http://127.0.0.1:" + cluster.pagePort + "/api/solves";
    assertThat(curl("http://127.0.0.1:" + two.httpPort + "/readyz")).isEqualTo("not ready\n");
    assertThat(health(two)).containsExactly("NOT_SERVING", "NOT_SERVING", "SERVING");

    for (int i = 1; i <= 8; i++) {
      SolveRequest request = Towns.small(i);
      double optimum = Towns.optimum(request);
      String id = withoutRetries.submit(request).getId();
      assertThat(withoutRetries.watch(id, event -> {}).getTour().getCost()).isEqualTo(optimum);
      assertThat(cluster.client.solve(request).getTour().getCost()).isEqualTo(optimum);
      assertThat(curl("--interface", "127.0.0." + i, page)).contains(id);
    }
    assertThat(two.calls("Solve")).isPositive();
    assertThat(two.calls("SubmitJob") + two.calls("WatchJob")).isZero();

    try (Child unused = cluster.database.pooler(EMPTY_PORT)) {
      two.waitUntilReady();

      assertThat(health(two)).containsOnly("SERVING");
      assertThat(Loopback.get(two.readyHttpPort, "/api/solves")).contains("STATUS_OPTIMAL");
      waitUntil("a call", () -> withoutRetries.list().count() >= 8 && two.calls("ListJobs") > 0);
    }
  }

  @Test
  void requestThatIsTooLargeIsLoggedWithTheFlagToRaise() {
    SolveRequest.Builder large = Towns.small(1).toBuilder();
    large.getProblemBuilder().setName("x".repeat(2 << 20));
    try (RingrouteClient client = cluster.two.connect()) {
      assertThatThrownBy(() -> client.solve(large.build())).hasMessageContaining("EXHAUSTED");
    }

    waitUntil("the line", () -> cluster.two.process().output().contains("than --max-message"));
    assertThat(cluster.two.process().output().lines())
        .allMatch(line -> JsonParser.parseString(line).isJsonObject());
  }

  @Test
  void errorOfSqlWhileTaskIsPickedIsOneLineOfTheLog() throws SQLException {
    cluster.database.sql(
        """
        create sequence picks;
        create function refuse() returns trigger language plpgsql
          as 'begin perform nextval(''picks''); raise exception ''no pick today''; end';
        create trigger refusal before update on job_slots execute function refuse()
        """);
    String id = cluster.client.jobs().submit(Towns.small(1)).getId();
    waitUntil(
        "three tries",
        () -> !cluster.database.sql("select 1 from picks where last_value > 2").isEmpty());
    cluster.database.sql("drop function refuse cascade");

    assertThat(cluster.client.jobs().watch(id, event -> {}).hasTour()).isTrue();
    assertThat(cluster.one.process().output())
        .containsOnlyOnce("no pick today")
        .doesNotContain("\tat ");
  }

  /** Of the server, of its jobs and of its solver. */
  private static List<String> health(Replica replica) {
    ManagedChannel channel =
        Grpc.newChannelBuilder(replica.address(), InsecureChannelCredentials.create()).build();
    try {
      return Stream.of("", "ringroute.v1.JobService", "ringroute.v1.SolverService")
          .map(service -> HealthCheckRequest.newBuilder().setService(service).build())
          .map(request -> HealthGrpc.newBlockingStub(channel).check(request).getStatus().name())
          .toList();
    } finally {
      channel.shutdownNow();
    }
  }
}
