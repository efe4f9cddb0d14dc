package org.ringroute.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.service.TestServer.waitUntil;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.v1.GetJobRequest;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobServiceGrpc.JobServiceBlockingStub;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.StopJobRequest;
import org.ringroute.v1.SubmitJobRequest;
import org.ringroute.v1.Tour;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What the metrics make of the turns of jobs. */
@Timeout(120)
class JobMetricsTest {
  @TempDir Path folder;

  @Test
  void jobHasOneResultHoweverManyTurnsItTakes() throws IOException {
    try (TestServer server = server()) {
      var north = server.jobs().withInterceptors(TestServer.as("north"));
      var south = server.jobs().withInterceptors(TestServer.as("south"));
      String endless = submit(north, Problems.endless());
      waitUntil(() -> server.metric("ringroute_subtrees_waiting") > 0);

      Events.of(south, submit(south, Problems.ring(8, 1))).result();
      waitUntil(() -> server.metric("ringroute_queue_seconds_count") >= 3);
      assertThat(results(server, "feasible") + results(server, "unknown")).isZero();
      north.stopJob(StopJobRequest.newBuilder().setId(endless).build());

      waitUntil(() -> results(server, "feasible") == 1 && results(server, "optimal") == 1);
      waitUntil(() -> server.metric("ringroute_subtrees_waiting") == 0);
    }
  }

  @Test
  void jobThatFailsBeforeItsSolveIsCounted() throws IOException {
    try (TestServer server = server()) {
      new JdbcTemplate(new DriverManagerDataSource(database()))
          .execute(
              "create trigger damage after insert on job_requests begin update job_requests set request = x'ff'; end");

      submit(server.jobs().withInterceptors(TestServer.as("north")), Problems.ring(8, 1));

      waitUntil(() -> results(server, "failed") > 0);
      assertThat(results(server, "failed")).isEqualTo(1);
    }
  }

  @Test
  void jobThatAContradictionFailsAtASaveIsCounted() throws IOException, SQLException {
    try (TestServer server = server()) {
      var north = server.jobs().withInterceptors(TestServer.as("north"));
      var get = GetJobRequest.newBuilder().setId(submit(north, Problems.endless())).build();
      waitUntil(() -> north.getJob(get).getJob().getProgress().hasGapPercent());

      storeCostBelowBound();

      waitUntil(() -> results(server, "failed") > 0);
      assertThat(north.getJob(get).getJob().getFailure()).contains("is above a cost");
      assertThat(results(server, "failed")).isEqualTo(1);
      assertThat(results(server, "feasible") + results(server, "unknown")).isZero();
    }
  }

  /** Does to the only job what a replica with a faulty solver would. */
  private void storeCostBelowBound() throws IOException, SQLException {
    try (Connection other = DriverManager.getConnection(database())) {
      var sql = new JdbcTemplate(new SingleConnectionDataSource(other, true));
      sql.execute("begin immediate");
      Job.Builder job =
          Job.parseFrom(sql.queryForObject("select summary from jobs", byte[].class)).toBuilder();
      Tour tour = Tour.parseFrom(sql.queryForObject("select tour from jobs", byte[].class));
      double cost = job.getProgress().getLowerBound() - 1;
      job.getProgressBuilder().setCost(cost);
      sql.update(
          "update jobs set summary = ?, tour = ?",
          job.build().toByteArray(),
          tour.toBuilder().setCost(cost).build().toByteArray());
      sql.execute("commit");
    }
  }

  private String database() {
    return "jdbc:sqlite:" + folder.resolve("jobs.db");
  }

  private TestServer server() throws IOException {
    return new TestServer(
        TestServer.limits(1, 1, 4, 512),
        TestServer.tokens(folder, Stream.of("north", "south")),
        new JobSettings(folder, null, 9, Duration.ofDays(1), 5, 9, Duration.ofSeconds(1)));
  }

  private static double results(TestServer server, String status) {
    return server.metric("ringroute_results_total{status=\"" + status + "\"}");
  }

  private static String submit(JobServiceBlockingStub jobs, SolveRequest request) {
    var job = SubmitJobRequest.newBuilder().setProblem(request.getProblem()).setReplicas(-1);
    return jobs.submitJob(job.setOptions(request.getOptions()).build()).getJob().getId();
  }
}
