package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ringroute.system.Loopback.waitUntil;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.JobClient;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;

/** Servers and databases that die, freeze and come back, with default settings. */
@Timeout(420)
class FaultTest {
  @TempDir Path folder;

  @Test
  void fiftyJobsSurviveKilledAndFrozenReplicasAndDatabaseCrash() throws IOException {
    try (Cluster cluster = new Cluster(folder);
        Ledger ledger = new Ledger(cluster.client);
        RingrouteClient one = cluster.one.connect()) {
      ledger.submit(4, 0);
      cluster.one.waitUntilSolving();
      cluster.one.process().close();
      ledger.submit(0, 14);
      cluster.one.restart();
      cluster.one.waitUntilReady();
      waitUntil("a takeover from the dead", () -> ledger.takeovers(one) > 0);
      ledger.waitUntilAllHaveEnded();

      int before = ledger.takeovers(one);
      ledger.submit(4, 0);
      cluster.two.waitUntilSolving();
      cluster.two.process().signal("STOP");
      waitUntil("a takeover from the frozen", () -> ledger.takeovers(one) > before);
      cluster.two.process().signal("CONT");

      ledger.submit(2, 12);
      cluster.database.crash();
      CompletableFuture<Void> meanwhile = CompletableFuture.runAsync(() -> ledger.submit(0, 14));
      cluster.database.start();
      meanwhile.join();

      ledger.assertEachHasOneRightResult(50);
    }
  }

  @Test
  void fiftyJobsSurviveSigkillOnSqlite() {
    try (Replica replica = new Replica(Map.of("RINGROUTE_DATA_DIR", folder.toString()));
        RingrouteClient client = replica.connect();
        Ledger ledger = new Ledger(client)) {
      for (int life = 0; life < 2; life++) {
        replica.waitUntilReady();
        ledger.submit(0, 15);
        ledger.waitUntilAllHaveEnded();
        ledger.submit(2, 0);
        replica.waitUntilSolving();
        ledger.submit(0, 8);
        replica.process().close();
        replica.restart();
      }
      replica.waitUntilReady();

      ledger.assertEachHasOneRightResult(50);
      assertThat(ledger.takeovers(client)).isPositive();
    }
  }

  @Test
  void databaseOutageLosesNoResultAndDoesNotBreakSolve() throws IOException {
    try (Postgres database = new Postgres();
        Replica runner = new Replica(database.settings());
        RingrouteClient client = runner.connect()) {
      runner.waitUntilReady();
      String id = client.jobs().submit(Towns.lasting(4, 1)).getId();
      runner.waitUntilSolving();

      database.crash();

      try (Replica late = new Replica(database.settings());
          RingrouteClient other = late.connect()) {
        late.waitUntilServing();
        SolveRequest small = Towns.small(1);
        assertThat(client.solve(small, event -> {}).getTour().getCost())
            .isEqualTo(Towns.optimum(small));
        assertThat(other.solve(small, event -> {}).getTour().getCost())
            .isEqualTo(Towns.optimum(small));
        assertThatThrownBy(() -> client.jobs().get(id))
            .hasMessageContaining("UNAVAILABLE: the job database");
        waitUntil("the job's end", () -> runner.metric("ringroute_solves_running") == 0);
        assertThat(runner.metric("ringroute_database_up")).isZero();

        database.start();

        JobClient jobs = other.jobs().withPatience(Duration.ofMinutes(2));
        assertThat(jobs.watch(id, event -> {}).getLimit()).isEqualTo(Limit.LIMIT_TIME);
        assertThat(jobs.get(id).getAttempts()).isEqualTo(1);
        waitUntil("the late replica's scheduler", () -> late.metric("ringroute_database_up") == 1);
        assertThat(runner.process().output() + late.process().output())
            .doesNotContain(Postgres.PASSWORD);
      }
      String wrong = database.url() + "-but-wrong";
      try (Child refused =
          new Child(
              "refused",
              Map.of(),
              Child.ringroute("serve", "--port=0", "--http-port=0", "--database", wrong))) {
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.output())
            .contains("password authentication failed")
            .doesNotContain(Postgres.PASSWORD);
      }
    }
  }

  @Test
  void sigtermEndsSolvesWithTheirBestToursAndHandsJobsOver() {
    Map<String, String> settings =
        Map.of("RINGROUTE_DATA_DIR", folder.toString(), "RINGROUTE_MAX_JOB_CRASHES", "1");
    try (Replica replica = new Replica(settings);
        RingrouteClient client = replica.connect()) {
      replica.waitUntilReady();
      JobClient jobs = client.jobs().withPatience(Duration.ofMinutes(2));
      SolveRequest request = Towns.lasting(0, 1);
      String id = jobs.submit(request).getId();
      waitUntil("a saved tour", () -> jobs.get(id).hasTour());
      CompletableFuture<Void> signalled = new CompletableFuture<>();

      Result attached =
          client.solve(
              request,
              event -> {
                if (event.hasIncumbent() && signalled.complete(null)) {
                  replica.process().signal("TERM");
                }
              });

      assertThat(attached.getLimit()).isEqualTo(Limit.LIMIT_SHUTDOWN);
      Towns.assertIsTourOf(request, attached.getTour());
      assertThat(replica.process().exitCode()).isZero();

      // One crash is this server's limit, so the job runs again only because a handover is none.
      replica.restart();
      waitUntil("the second attempt", () -> jobs.get(id).getAttempts() == 2);
      replica.process().close();
      replica.restart();
      assertThatThrownBy(() -> jobs.watch(id, event -> {})).hasMessageContaining("the server died");
      Towns.assertIsTourOf(request, jobs.get(id).getTour());
    }
  }
}
