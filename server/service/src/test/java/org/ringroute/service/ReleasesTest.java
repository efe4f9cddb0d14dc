package org.ringroute.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringroute.service.access.Access;
import org.ringroute.v1.GetJobRequest;
import org.ringroute.v1.Job;
import org.ringroute.v1.Result;
import org.ringroute.v1.Status;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * The jobs that each release left in SQLite, a result that it held beside them, and its metrics.
 */
class ReleasesTest extends ReleasedJobs {
  @ParameterizedTest
  @MethodSource("releases")
  void everyMetricIsStillThereWithItsLabels(Path release) throws IOException {
    try (TestServer server = new TestServer(folder, TestServer.ROOMY)) {
      assertThat(Files.readAllLines(release.resolve("metrics.txt")))
          .isNotEmpty()
          .allSatisfy(series -> assertThat(server.metric(series)).isNotNegative());
    }
  }

  @ParameterizedTest
  @MethodSource("laterReleases")
  void theHeldResultEndsItsJobWithoutAnAttempt(Path release) throws IOException, SQLException {
    Path file;
    try (Stream<Path> held = Files.list(release.resolve("held"))) {
      file = held.findAny().orElseThrow();
    }
    Path copy = Files.copy(file, folder.resolve(file.getFileName()));
    Job held;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      held = Job.parseFrom(in);
    }
    Recorded old =
        recorded(release).stream()
            .filter(r -> r.job().getId().equals(held.getId()))
            .findAny()
            .orElseThrow();
    Access access = TestServer.tokens(folder, Stream.of(old.owner()));

    try (TestServer server = new TestServer(TestServer.ROOMY, access, copyOf(release))) {
      var jobs = jobsOf(old.owner(), server);
      Result result = Events.of(jobs, held.getId()).result();

      assertThat(result.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
      assertThat(result.getTour()).isEqualTo(held.getTour());
      assertThat(result.getTour().getCost()).isEqualTo(old.optimum());
      assertThat(
              jobs.getJob(GetJobRequest.newBuilder().setId(held.getId()).build())
                  .getJob()
                  .getAttempts())
          .isEqualTo(old.job().getAttempts());
      TestServer.waitUntil(() -> Files.notExists(copy));
    }
  }

  @Override
  protected String restore(Path release) throws IOException {
    Path copy = Files.copy(release.resolve("jobs.db"), folder.resolve("jobs.db"));
    var sql = new JdbcTemplate(new DriverManagerDataSource("jdbc:sqlite:" + copy));
    for (String rewind : rewinds(release)) {
      sql.update(rewind.formatted(System.currentTimeMillis()));
    }
    return null;
  }
}
