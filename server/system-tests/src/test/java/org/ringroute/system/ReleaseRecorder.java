package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.system.Loopback.waitUntil;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.Credentials;
import org.ringroute.client.RingrouteClient;
import org.ringroute.service.EmbeddedServer;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.jobs.Jobs;
import org.ringroute.service.jobs.StoredTrees;
import org.ringroute.service.solve.Limits;
import org.ringroute.service.solve.Solves;
import org.ringroute.v1.Engine;
import org.ringroute.v1.GetJobResponse;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;
import org.ringroute.v1.Options;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Status;

/**
 * Records what this release leaves behind, for the tests of all later ones: a real server's
 * database of each kind, its jobs as this release reads them, a held result, and its metrics. It
 * runs only when it is named.
 */
class ReleaseRecorder {
  private static final List<String> OWNERS = List.of("dispatch", "склад");

  @TempDir Path folder;
  private final List<JsonObject> jobs = new ArrayList<>();

  /** Empty for SQLite. */
  private String url = "";

  @Test
  void recordSqlite() throws IOException, SQLException {
    Path release = newFolderIn(Path.of("../service"));
    Files.write(release.resolve("metrics.txt"), recordJobs(release));
    assertThat(folder.resolve("jobs.db-wal")).doesNotExist();
    Files.copy(folder.resolve("jobs.db"), release.resolve("jobs.db"));
    recordHeldResult(Files.createDirectory(release.resolve("held")));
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

  /** A server goes on with the recorded jobs, on a database that lets none of them end. */
  private void recordHeldResult(Path target) throws IOException, SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("jobs.db"));
        Statement sql = database.createStatement()) {
      sql.execute(
          "create trigger away before update of ended_at on jobs when new.ended_at is not null"
              + " begin select raise(abort, 'not now'); end");
    }
    try (Replica unused = start(jobs.size())) {
      waitUntil("a held result", () -> heldResult().isPresent());
      Path file = heldResult().orElseThrow();
      Files.copy(file, target.resolve(file.getFileName()));
    }
  }

  private Optional<Path> heldResult() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().contains(".held-") && isWhole(file)).findAny();
    }
  }

  private static boolean isWhole(Path held) {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(held))) {
      return Job.parseFrom(in).hasResult();
    } catch (IOException stillBeingWritten) {
      return false;
    }
  }

  static Path newFolderIn(Path module) throws IOException {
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

  /**
   * Searches are handed over. The next server resumes one, and is killed with more in its queue.
   */
  private List<String> leaveUnfinishedJobs() throws IOException {
    Map<SolveRequest, Double> optima =
        Stream.concat(Samples.searches().stream(), Samples.waiting().stream())
            .collect(Collectors.toMap(request -> request, ReleaseRecorder::optimum));
    try (Replica server = start(Samples.searches().size());
        RingrouteClient client = connect(server)) {
      await(client, jobs.get(jobs.size() - 1).get("id").getAsString(), Job::hasEndTime);
      for (SolveRequest request : Samples.searches()) {
        String id = submitUnfinished(server, request, OWNERS.get(0), optima.get(request));
        await(client, id, job -> job.hasTour() && job.getProgress().getOpenNodes() > 3);
      }
      server.process().signal("TERM");
      assertThat(server.process().exitCode()).isZero();
    }
    try (Replica server = start(1);
        RingrouteClient client = connect(server)) {
      waitUntil(
          "a resumed job", () -> client.jobs().list().anyMatch(job -> job.getAttempts() == 2));
      for (SolveRequest request : Samples.waiting()) {
        submitUnfinished(server, request, OWNERS.get(1), optima.get(request));
      }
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
        job.addProperty("treeBytes", StoredTrees.bytes(settings, id));
        job.add("whole", JsonParser.parseString(JsonFormat.printer().print(whole)));
      }
    }
    assertThat(states).contains(JobState.JOB_STATE_RUNNING, JobState.JOB_STATE_FAILED);
    return jobs.stream().map(JsonObject::toString).toList();
  }

  private String submit(Replica server, SolveRequest request) {
    return submit(server, request, OWNERS.get(0), 0);
  }

  /** A job's idempotency key is its name. */
  private String submit(Replica server, SolveRequest request, String owner, int replicas) {
    JsonObject job = new JsonObject();
    try (RingrouteClient client = connect(server, owner)) {
      String key = request.getProblem().getName();
      job.addProperty("id", client.jobs().withReplicas(replicas).submit(request, key).getId());
    }
    job.addProperty("owner", owner);
    jobs.add(job);
    return job.get("id").getAsString();
  }

  /** Notes the cost at which the job must end. Those of the default engine may have replicas. */
  private String submitUnfinished(
      Replica server, SolveRequest request, String owner, double optimum) {
    Options options = request.getOptions();
    boolean alone = options.getEngine() == Engine.ENGINE_LITTLE || options.getProof();
    String id = submit(server, request, owner, alone ? 0 : 3);
    jobs.get(jobs.size() - 1).addProperty("optimum", optimum);
    return id;
  }

  /** As a solve that is never interrupted proves it, by the other engine where that is quick. */
  private static double optimum(SolveRequest request) {
    Engine engine =
        Samples.searches().contains(request) ? Engine.ENGINE_BRANCH_CUT : Engine.ENGINE_LITTLE;
    try (EmbeddedServer server = EmbeddedServer.start()) {
      Result proof =
          RingrouteClient.over(server.channel())
              .solve(request.getProblem(), Options.newBuilder().setEngine(engine).build());
      assertThat(proof.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
      return proof.getTour().getCost();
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
                "RINGROUTE_JOB_SLICE",
                "86400",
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
