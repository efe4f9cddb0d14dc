package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.system.Loopback.waitUntil;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.Credentials;
import org.ringroute.client.RingrouteClient;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.jobs.Jobs;
import org.ringroute.service.solve.Limits;
import org.ringroute.service.solve.Solves;
import org.ringroute.v1.Engine;
import org.ringroute.v1.GetJobResponse;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Status;

/**
 * Records what this release leaves behind, for the tests of all later ones: a real server's
 * database of each kind, its jobs as this release reads them, and its metrics. It runs only when it
 * is named.
 */
class ReleaseRecorder {
  private static final List<String> OWNERS = List.of("dispatch", "склад");

  @TempDir Path folder;
  private final List<JsonObject> jobs = new ArrayList<>();

  /** Empty for SQLite. */
  private String url = "";

  @Test
  void recordSqlite() throws IOException {
    Path release = newFolderIn(Path.of("../service"));
    Files.write(release.resolve("metrics.txt"), recordJobs(release));
    assertThat(folder.resolve("jobs.db-wal")).doesNotExist();
    Files.copy(folder.resolve("jobs.db"), release.resolve("jobs.db"));
  }

  @Test
  void recordPostgres() throws IOException {
    Path release = newFolderIn(Path.of(""));
    try (Postgres database = new Postgres()) {
      url = database.url();
      recordJobs(release);
      Path dump = release.resolve("jobs.sql");
      database.runClient("pg_dump", "--no-owner", "-f", dump);
      // Older releases of psql do not know these commands.
      Files.writeString(dump, Files.readString(dump).replaceAll("(?m)^\\\\(un)?restrict .*\n", ""));
    }
  }

  private static Path newFolderIn(Path module) throws IOException {
    Path releases = Files.createDirectories(module.resolve("src/test/resources/releases"));
    return Files.createDirectory(releases.resolve(version()));
  }

  /** Fills the database, writes down what it holds, and returns the server's metrics. */
  private List<String> recordJobs(Path release) throws IOException {
    Files.write(folder.resolve("tokens"), OWNERS.stream().map(o -> o + " " + secret(o)).toList());
    leaveEndedJobs();
    List<String> metrics = leaveUnfinishedJobs();
    Files.write(release.resolve("jobs.jsonl"), readBack());
    return metrics;
  }

  /** The last of them is running when the server is killed, and the next server fails it. */
  private void leaveEndedJobs() {
    try (Replica server = start(1);
        RingrouteClient client = connect(server)) {
      for (SolveRequest request : Samples.ending()) {
        await(client, submit(server, request), Job::hasEndTime);
      }
      String running = submit(server, Samples.endless("stopped while it ran"));
      await(client, running, ReleaseRecorder::isUnderWay);
      client.jobs().stop(submit(server, Samples.endless("stopped while it waited")));
      client.jobs().stop(running);
      await(client, submit(server, Samples.endless("failed")), ReleaseRecorder::isUnderWay);
    }
  }

  /** Two are handed over. The next server resumes one, and is killed with more in its queue. */
  private List<String> leaveUnfinishedJobs() throws IOException {
    List<String> interrupted = new ArrayList<>();
    try (Replica server = start(2);
        RingrouteClient client = connect(server)) {
      await(client, jobs.get(jobs.size() - 1).get("id").getAsString(), Job::hasEndTime);
      for (SolveRequest request : Samples.searches()) {
        interrupted.add(submitUnfinished(server, request));
      }
      interrupted.forEach(id -> await(client, id, ReleaseRecorder::isUnderWay));
      server.process().signal("TERM");
      assertThat(server.process().exitCode()).isZero();
    }
    try (Replica server = start(1);
        RingrouteClient client = connect(server)) {
      await(client, interrupted.get(0), job -> job.getAttempts() == 2);
      Samples.waiting().forEach(request -> submitUnfinished(server, request));
      return Loopback.get(server.httpPort, "/metrics")
          .lines()
          .filter(line -> line.startsWith("ringroute_"))
          .map(line -> line.substring(0, line.lastIndexOf(' ')))
          .toList();
    }
  }

  /** Reads the database without a scheduler, which would change it. */
  private List<String> readBack() throws IOException {
    List<JobState> states = new ArrayList<>();
    var settings = new JobSettings(folder, url.isEmpty() ? null : url, 99, Duration.ZERO, 1);
    try (Solves solves = new Solves(Limits.forOneUser(1));
        Jobs stored = Jobs.open(settings, solves)) {
      for (JsonObject job : jobs) {
        String owner = job.get("owner").getAsString();
        String id = job.remove("id").getAsString();
        GetJobResponse.Builder whole =
            GetJobResponse.newBuilder()
                .setJob(stored.get(owner, id))
                .setRequest(stored.request(owner, id));
        assertThat(whole.getJob().hasEndTime()).isNotEqualTo(job.has("optimum"));
        states.add(whole.getJob().getState());
        job.add("whole", JsonParser.parseString(JsonFormat.printer().print(whole)));
      }
    }
    assertThat(states).contains(JobState.JOB_STATE_RUNNING, JobState.JOB_STATE_FAILED);
    return jobs.stream().map(JsonObject::toString).toList();
  }

  /** A job's idempotency key is its name. */
  private String submit(Replica server, SolveRequest request) {
    return submit(server, request, OWNERS.get(0));
  }

  private String submit(Replica server, SolveRequest request, String owner) {
    JsonObject job = new JsonObject();
    try (RingrouteClient client = connect(server, owner)) {
      job.addProperty("id", client.jobs().submit(request, request.getProblem().getName()).getId());
    }
    job.addProperty("owner", owner);
    jobs.add(job);
    return job.get("id").getAsString();
  }

  /** Notes the cost at which the job must end, as the engine that it does not use proves it. */
  private String submitUnfinished(Replica server, SolveRequest request) {
    boolean little = request.getOptions().getEngine() == Engine.ENGINE_LITTLE;
    SolveRequest.Builder other = request.toBuilder();
    other.getOptionsBuilder().setEngine(little ? Engine.ENGINE_BRANCH_CUT : Engine.ENGINE_LITTLE);
    try (RingrouteClient client = connect(server)) {
      Result proof = client.solve(other.build(), event -> {});
      assertThat(proof.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
      String id = submit(server, request, OWNERS.get(little ? 0 : 1));
      jobs.get(jobs.size() - 1).addProperty("optimum", proof.getTour().getCost());
      return id;
    }
  }

  private static boolean isUnderWay(Job job) {
    return job.hasTour() && job.getProgress().hasLowerBound() && job.getHistoryCount() > 1;
  }

  private static void await(RingrouteClient client, String id, Predicate<Job> wanted) {
    waitUntil("job " + id, () -> wanted.test(client.jobs().get(id)));
  }

  private Replica start(int workers) {
    Replica server =
        new Replica(
            Map.of(
                "RINGROUTE_DATA_DIR",
                folder.toString(),
                "RINGROUTE_DATABASE",
                url,
                "RINGROUTE_TOKENS",
                folder.resolve("tokens").toString(),
                "RINGROUTE_WORKERS",
                Integer.toString(workers),
                "RINGROUTE_MAX_JOB_CRASHES",
                "1",
                "JAVA_TOOL_OPTIONS",
                Replica.SLOW));
    server.waitUntilReady();
    return server;
  }

  private static RingrouteClient connect(Replica server) {
    return connect(server, OWNERS.get(0));
  }

  private static RingrouteClient connect(Replica server, String owner) {
    return RingrouteClient.connect(server.address(), Credentials.NONE.withToken(secret(owner)));
  }

  private static String secret(String owner) {
    return "only-for-this-test-" + OWNERS.indexOf(owner);
  }

  private static String version() {
    try (Child command = new Child("version", Map.of(), Child.ringroute("--version"))) {
      assertThat(command.exitCode()).isZero();
      return command.output().replaceAll("(?s).*?(\\d+\\.\\d+\\.\\d+).*", "$1");
    }
  }
}
