package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.checker.Checker;
import org.ringroute.client.RingrouteClient;
import org.ringroute.service.NetworkServer;
import org.ringroute.service.ServerSettings;
import org.ringroute.service.access.Access;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.solve.Limits;
import org.ringroute.v1.SolveRequest;

/** A server's sessions with PostgreSQL, straight and through PgBouncer. */
@Timeout(300)
class DatabaseAccessTest {
  private static Postgres database;
  private static Child pooler;
  private static String pooled;

  @BeforeAll
  static void start() throws IOException, SQLException {
    database = new Postgres();
    int port = Loopback.freePort();
    pooler = database.pooler(port);
    pooled = database.url().replace(":" + database.port, ":" + port);
    serve(database.url()).close();
    database.sql(
        """
        alter table job_requests
        add pause text default current_setting('idle_in_transaction_session_timeout')
        """);
  }

  @AfterAll
  static void stop() throws IOException {
    pooler.close();
    database.close();
  }

  @Test
  void jobIsSolvedThroughPgBouncerInSessionsWithTimeOut() throws IOException, SQLException {
    assertThat(longestPauseWhileSolving(pooled)).isEqualTo("10s");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 10s",
    "&options=-c%20search_path=public, 10s",
    "&options=-c%20idle_in_transaction_session_timeout=7s, 7s"
  })
  void onlyTheUrlChangesTheTimeOut(String more, String pause) throws IOException, SQLException {
    assertThat(longestPauseWhileSolving(database.url() + more)).isEqualTo(pause);
  }

  @ParameterizedTest
  @CsvSource({
    "&password=, &password=wrong, authentication failed",
    "/postgres?, /other?, no such database",
    "?, ?currentSchema=public&, unsupported startup parameter: search_path"
  })
  void refusalByPgBouncerIsNoOutage(String part, String changed, String message) {
    assertThatThrownBy(() -> serve(pooled.replace(part, changed)).close())
        .hasMessageContainingAll("cannot use the job database", message);
  }

  @Test
  void proofOfJobComesBackFromPostgresAndVerifies() throws IOException {
    SolveRequest.Builder request = Towns.request(200, 1, 0).toBuilder();
    request.getOptionsBuilder().clearEngine().setProof(true);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    try (NetworkServer server = serve(database.url());
        RingrouteClient client = RingrouteClient.connect("127.0.0.1:" + server.port())) {
      String id = client.jobs().submit(request.build()).getId();
      double cost = client.jobs().watch(id, event -> {}).getTour().getCost();
      client.jobs().proof(id, proof);

      var verdict =
          Checker.check(request.getProblem(), new ByteArrayInputStream(proof.toByteArray()));
      assertThat(verdict.bound()).isEqualByComparingTo(BigDecimal.valueOf(cost));
    }
  }

  private static String longestPauseWhileSolving(String url) throws IOException, SQLException {
    SolveRequest request = Towns.small(1);
    try (NetworkServer server = serve(url);
        RingrouteClient client = RingrouteClient.connect("127.0.0.1:" + server.port())) {
      String id = client.jobs().submit(request).getId();
      assertThat(client.jobs().watch(id, event -> {}).getTour().getCost())
          .isEqualTo(Towns.optimum(request));
      return database.sql("select pause from job_requests where id = '" + id + "'").get(0);
    }
  }

  private static NetworkServer serve(String url) throws IOException {
    JobSettings jobs = new JobSettings(Path.of(""), url, 100, Duration.ofDays(1), 5);
    return NetworkServer.start(
        new ServerSettings(
            "127.0.0.1", 0, 0, 1 << 20, Access.LOOPBACK_ONLY, Limits.forOneUser(1), jobs));
  }
}
