package org.ringroute.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.service.Events.refusal;

import com.google.common.hash.Hashing;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.ByteString;
import com.google.protobuf.util.JsonFormat;
import io.grpc.Status.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringroute.service.access.Access;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.jobs.Jobs;
import org.ringroute.service.jobs.StoredTrees;
import org.ringroute.service.solve.Solves;
import org.ringroute.v1.Engine;
import org.ringroute.v1.GetJobRequest;
import org.ringroute.v1.GetJobResponse;
import org.ringroute.v1.GetProofRequest;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobServiceGrpc.JobServiceBlockingStub;
import org.ringroute.v1.JobState;
import org.ringroute.v1.ListJobsRequest;
import org.ringroute.v1.ProofInfo;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Status;
import org.ringroute.v1.SubmitJobRequest;

/**
 * Holds this code to the jobs that each release left in a database. Opening one also checks that
 * none of its migrations has been edited.
 */
@Timeout(300)
public abstract class ReleasedJobs {
  @TempDir protected Path folder;

  /** The optimum is NaN for a job that has ended. The bytes are those of its saved subtrees. */
  record Recorded(String owner, Job job, SolveRequest request, double optimum, long treeBytes) {}

  /**
   * Makes a copy of a release's database, in which nothing is due later even if this clock is
   * behind.
   *
   * @return its URL, or null for SQLite in {@link #folder}
   */
  protected abstract String restore(Path release) throws IOException, SQLException;

  /** Statements that bring a copy's times back to the present, as formats that take it in SQL. */
  protected static List<String> rewinds(Path release) throws IOException {
    String tasks = laterReleases().contains(release) ? "job_slots" : "scheduled_tasks";
    return Stream.of("execution_time", "last_heartbeat")
        .map(time -> "update " + tasks + " set " + time + " = %1$s where " + time + " > %1$s")
        .toList();
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
      return folders.sorted().toList();
    }
  }

  /** Release 1.0.0 stored no trees, proofs, maps or replicas, and held no results on disk. */
  static List<Path> laterReleases() throws IOException {
    return releases().stream().filter(release -> !release.endsWith("1.0.0")).toList();
  }

  @ParameterizedTest
  @MethodSource("laterReleases")
  void theRecordHasAllThatIsStored(Path release) throws IOException {
    List<Recorded> all = recorded(release);

    assertThat(all)
        .anyMatch(old -> old.job().getResult().getProof().getSizeBytes() > 0)
        .anyMatch(old -> old.job().getProofWanted() && !old.job().hasEndTime())
        .anyMatch(old -> old.request().getProblem().hasStreetMap() && old.job().hasResult());
    assertThat(all)
        .filteredOn(old -> old.treeBytes() > 0)
        .anyMatch(old -> old.job().getState() == JobState.JOB_STATE_RUNNING)
        .anyMatch(old -> old.job().getReplicas() > 1)
        .anyMatch(old -> old.request().getProblem().hasStreetMap())
        .map(old -> old.request().getOptions().getEngine())
        .contains(Engine.ENGINE_LITTLE, Engine.ENGINE_BRANCH_CUT);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyJobComesBackWhole(Path release) throws Exception {
    List<Recorded> all = recorded(release);
    JobSettings copy = copyOf(release);
    try (Solves solves = new Solves(TestServer.ROOMY);
        Jobs jobs = Jobs.open(copy, solves)) {
      jobs.prepare();

      for (Recorded old : all) {
        assertThat(jobs.get(old.owner(), old.job().getId())).isEqualTo(old.job());
        assertThat(jobs.request(old.owner(), old.job().getId())).isEqualTo(old.request());
        assertThat(jobs.list(old.owner(), ListJobsRequest.getDefaultInstance()).getJobsList())
            .map(Job::getId)
            .containsExactlyInAnyOrderElementsOf(idsOf(old.owner(), all));
      }
      for (Recorded old : all) {
        assertThat(StoredTrees.trustedBytes(copy, old.job().getId()))
            .as(old.job().getName())
            .isEqualTo(old.treeBytes());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void unfinishedJobsEndAtTheirOptimaAndTheOthersStayAsTheyAre(Path release) throws Exception {
    List<Recorded> all = recorded(release);
    Stream<String> owners = Stream.concat(all.stream().map(Recorded::owner), Stream.of("stranger"));
    Access access = TestServer.tokens(folder, owners);
    try (TestServer server = new TestServer(TestServer.ROOMY, access, copyOf(release))) {
      for (Recorded old : all) {
        JobServiceBlockingStub jobs = jobsOf(old.owner(), server);
        GetJobRequest get = GetJobRequest.newBuilder().setId(old.job().getId()).build();
        if (old.job().hasEndTime()) {
          assertThat(jobs.getJob(get).getJob()).isEqualTo(old.job());
        } else {
          assertGoesOnToItsOptimum(old, jobs, get);
        }
        if (old.job().getProofWanted()) {
          assertHasItsProof(jobs, get);
        }
        assertThat(jobs.submitJob(repeatOf(old)).getJob().getId()).isEqualTo(get.getId());
        refusal(Code.NOT_FOUND, () -> jobsOf("stranger", server).getJob(get));
      }
    }
  }

  private static void assertGoesOnToItsOptimum(
      Recorded old, JobServiceBlockingStub jobs, GetJobRequest get) {
    Result result = Events.of(jobs, get.getId()).result();
    Job now = jobs.getJob(get).getJob();

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
    assertThat(result.getTour().getCost()).as(now.getName()).isEqualTo(old.optimum());
    assertThat(now.getAttempts()).isGreaterThan(old.job().getAttempts());
    assertThat(result.getNodes()).isGreaterThanOrEqualTo(old.job().getProgress().getNodes());
    assertThat(now.getHistoryList()).containsAll(old.job().getHistoryList());
    if (old.treeBytes() > 0) {
      // A solver that cannot read the tree ends its turn, and a further attempt starts afresh.
      assertThat(now.getAttempts()).as(now.getName()).isEqualTo(old.job().getAttempts() + 1);
    }
  }

  private static void assertHasItsProof(JobServiceBlockingStub jobs, GetJobRequest get) {
    ProofInfo promised = jobs.getJob(get).getJob().getResult().getProof();
    ByteString proof =
        jobs.getProof(GetProofRequest.newBuilder().setId(get.getId()).build()).getChunk();

    assertThat(Hashing.sha256().hashBytes(proof.toByteArray())).hasToString(promised.getSha256());
  }

  private static SubmitJobRequest repeatOf(Recorded old) {
    return SubmitJobRequest.newBuilder()
        .setProblem(old.request().getProblem())
        .setOptions(old.request().getOptions())
        .setReplicas(old.job().getReplicas())
        .setIdempotencyKey(old.job().getName())
        .build();
  }

  private static List<String> idsOf(String owner, List<Recorded> all) {
    return all.stream().filter(r -> r.owner().equals(owner)).map(r -> r.job().getId()).toList();
  }

  static List<Recorded> recorded(Path release) throws IOException {
    List<Recorded> all = new ArrayList<>();
    for (String line : Files.readAllLines(release.resolve("jobs.jsonl"))) {
      JsonObject json = JsonParser.parseString(line).getAsJsonObject();
      GetJobResponse.Builder whole = GetJobResponse.newBuilder();
      JsonFormat.parser().merge(json.get("whole").toString(), whole);
      double optimum = json.has("optimum") ? json.get("optimum").getAsDouble() : Double.NaN;
      long treeBytes = json.has("treeBytes") ? json.get("treeBytes").getAsLong() : 0;
      all.add(
          new Recorded(
              json.get("owner").getAsString(),
              whole.getJob(),
              whole.getRequest(),
              optimum,
              treeBytes));
    }
    assertThat(all).anyMatch(old -> old.job().hasEndTime()).anyMatch(old -> old.job().hasTour());
    return all;
  }

  /** Nothing expires, and no job has to give up its place. */
  JobSettings copyOf(Path release) throws IOException, SQLException {
    return new JobSettings(
        folder, restore(release), 100, Duration.ofDays(1_000_000), 5, 100, Duration.ofDays(1));
  }

  static JobServiceBlockingStub jobsOf(String owner, TestServer server) {
    return server.jobs().withInterceptors(TestServer.as(owner));
  }
}
