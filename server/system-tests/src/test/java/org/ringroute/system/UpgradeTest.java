package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.system.Loopback.waitUntil;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.ringroute.client.JobClient;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Status;

/** A rolling upgrade from the jar of release 1.0.0, which a system property must name. */
@Timeout(600)
@EnabledIfSystemProperty(named = UpgradeTest.OLD_JAR, matches = ".+")
class UpgradeTest {
  static final String OLD_JAR = "ringroute.previous";

  private final Map<String, SolveRequest> toProve = new LinkedHashMap<>();

  @Test
  void nothingIsLostAndNoOldReplicaTakesJobOfNewOne() throws IOException {
    try (Postgres database = new Postgres();
        Replica leaving = old(database);
        Replica dying = old(database);
        Replica idle = old(database);
        RingrouteClient oldClient = idle.connect()) {
      JobClient oldJobs = oldClient.jobs().withPatience(Duration.ofMinutes(1));
      List.of(leaving, dying, idle).forEach(Replica::waitUntilReady);
      List<String> running =
          List.of(
              submit(oldJobs, search(1)), submit(oldJobs, search(2)), submit(oldJobs, search(3)));
      waitUntil("saved routes", () -> running.stream().allMatch(id -> oldJobs.get(id).hasTour()));
      List<String> queued = submitSmall(oldJobs, 0);

      try (Replica next = new Replica(settings(database));
          RingrouteClient client = next.connect()) {
        JobClient jobs = client.jobs();
        next.waitUntilReady();
        queued.forEach(id -> jobs.watch(id, event -> {}));

        // An old replica falls idle while the new one is busy and has a queue.
        String stopped =
            running.stream().filter(idle.process().output()::contains).findFirst().orElseThrow();
        assertThat(jobs.stop(stopped).getResult().getLimit()).isEqualTo(Limit.LIMIT_STOPPED);
        toProve.remove(stopped);
        waitUntil("an idle replica", () -> idle.metric("ringroute_solves_running") == 0);
        String lasting =
            jobs.withReplicas(JobClient.ALL_REPLICAS).submit(Towns.lasting(5, 1)).getId();
        next.waitUntilSolving();
        List<String> fresh = submitSmall(jobs, 10);
        fresh.forEach(id -> assertThat(oldJobs.watch(id, event -> {}).hasTour()).isTrue());
        assertThat(oldJobs.watch(lasting, event -> {}).getLimit()).isEqualTo(Limit.LIMIT_TIME);
        assertThat(idle.process().output()).doesNotContain(fresh).doesNotContain(lasting);

        List<Job> before = running.stream().filter(toProve::containsKey).map(jobs::get).toList();
        assertThat(before).map(Job::getState).containsOnly(JobState.JOB_STATE_RUNNING);
        for (Replica replica : List.of(idle, leaving)) {
          replica.process().signal("TERM");
          assertThat(replica.process().exitCode()).isZero();
        }
        dying.process().close();

        toProve.forEach((id, request) -> assertOptimal(client, id, request));
        for (Job old : before) {
          Job now = jobs.get(old.getId());
          assertThat(now.getAttempts()).isGreaterThan(old.getAttempts());
          assertThat(now.getSeconds()).isGreaterThan(old.getSeconds());
        }
        assertThat(jobs.list()).hasSize(toProve.size() + 2).allMatch(Job::hasResult);
      }
    }
  }

  private static void assertOptimal(RingrouteClient client, String id, SolveRequest request) {
    Result result = client.jobs().watch(id, event -> {});

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
    assertThat(result.getTour().getCost()).isEqualTo(client.solve(request).getTour().getCost());
  }

  /** It takes seconds, and minutes on a slow replica. */
  private static SolveRequest search(long seed) {
    Problem wide = Searches.petersen(29, /* complete= */ true, new Random(seed));
    return SolveRequest.newBuilder().setProblem(wide).build();
  }

  private List<String> submitSmall(JobClient jobs, long seed) {
    return LongStream.range(seed, seed + 5).mapToObj(s -> submit(jobs, Towns.small(s))).toList();
  }

  private String submit(JobClient jobs, SolveRequest request) {
    String id = jobs.submit(request).getId();
    toProve.put(id, request);
    return id;
  }

  private static Replica old(Postgres database) {
    Path jar = Path.of(System.getProperty(OLD_JAR));
    Map<String, String> settings = settings(database);
    settings.put("JAVA_TOOL_OPTIONS", Replica.SLOW);
    return new Replica(jar, settings);
  }

  private static Map<String, String> settings(Postgres database) {
    Map<String, String> settings = new HashMap<>(database.settings());
    settings.put("RINGROUTE_WORKERS", "1");
    return settings;
  }
}
