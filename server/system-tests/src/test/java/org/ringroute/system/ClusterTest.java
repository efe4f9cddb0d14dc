package org.ringroute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.JobClient;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;

/** Two healthy replicas behind the nginx of deploy/. */
@Timeout(300)
class ClusterTest {
  private static Cluster cluster;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    cluster = new Cluster(folder);
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  @Test
  void callsOfOneConnectionSpreadOverBothReplicas() throws IOException {
    double one = cluster.one.calls("Solve");
    double two = cluster.two.calls("Solve");

    for (int seed = 0; seed < 10; seed++) {
      SolveRequest request = Towns.small(seed);
      assertThat(cluster.client.solve(request, event -> {}).getTour().getCost())
          .isEqualTo(Towns.optimum(request));
    }

    assertThat(cluster.one.calls("Solve")).isGreaterThan(one);
    assertThat(cluster.two.calls("Solve")).isGreaterThan(two);
  }

  @Test
  void pageShowsEveryJobAndOnlyItsOwnReplicasAttachedSolves() throws IOException {
    String api = "http://127.0.0.1:" + cluster.pagePort + "/api/solves";
    String origin = "Origin: http://127.0.0.1:" + cluster.pagePort;
    String submitted = Loopback.curl("-H", origin, "--data-binary", Towns.file(15), api);
    String id = JsonParser.parseString(submitted).getAsJsonObject().get("id").getAsString();
    try (RingrouteClient direct = cluster.one.connect()) {
      direct.solve(Towns.small(1).getProblem().toBuilder().setName("attached to one").build());
    }

    assertThat(Loopback.curl(api + "/" + id + "/events")).contains("STATUS_OPTIMAL");
    assertThat(Loopback.get(cluster.one.httpPort, "/api/solves")).contains(id, "attached to one");
    assertThat(Loopback.get(cluster.two.httpPort, "/api/solves"))
        .contains(id)
        .doesNotContain("attached to one");
  }

  /** nginx chooses the replicas, so this goes round until it has chosen as the name says. */
  @Test
  void jobSubmittedOnOneIsWatchedAndStoppedOnTheOther() throws IOException {
    JobClient jobs = cluster.client.jobs();
    boolean crossed = false;
    for (int round = 0; round < 20 && !crossed; round++) {
      double submits = cluster.one.calls("SubmitJob");
      double watches = cluster.one.calls("WatchJob");
      double stops = cluster.one.calls("StopJob");
      SolveRequest request = Towns.lasting(0, round);
      String id = jobs.submit(request).getId();
      CompletableFuture<Double> cost = new CompletableFuture<>();
      Thread watcher = new Thread(() -> leaveAtFirstTour(jobs, id, cost));
      watcher.start();
      Loopback.waitUntil("the first tour", () -> !watcher.isAlive());
      for (int turn = 0; turn < round % 3; turn++) {
        jobs.get(id);
      }

      Result result = jobs.stop(id).getResult();

      assertThat(result.getLimit()).isEqualTo(Limit.LIMIT_STOPPED);
      assertThat(result.getTour().getCost()).isLessThanOrEqualTo(cost.getNow(0.0));
      Towns.assertIsTourOf(request, result.getTour());
      boolean submittedOnOne = cluster.one.calls("SubmitJob") > submits;
      crossed =
          (cluster.one.calls("WatchJob") > watches) != submittedOnOne
              && (cluster.one.calls("StopJob") > stops) != submittedOnOne;
    }
    assertThat(crossed).isTrue();
  }

  private static void leaveAtFirstTour(JobClient jobs, String id, CompletableFuture<Double> cost) {
    try {
      jobs.watch(
          id,
          event -> {
            if (event.hasIncumbent()) {
              cost.complete(event.getIncumbent().getCost());
              Thread.currentThread().interrupt();
            }
          });
    } catch (RuntimeException left) {
      cost.completeExceptionally(left);
    }
  }

  @Test
  void requestOfFiveMebibytesPasses() {
    SolveRequest.Builder large = Towns.small(1).toBuilder();
    for (int v = 0; v < 15; v++) {
      large.getProblemBuilder().addLabels(v + "x".repeat(360_000));
    }
    SolveRequest request = large.build();
    assertThat(request.getSerializedSize()).isGreaterThan(5 << 20);

    assertThat(cluster.client.solve(request, event -> {}).getTour().getCost())
        .isEqualTo(Towns.optimum(request));
    String id = cluster.client.jobs().submit(request).getId();
    assertThat(cluster.client.jobs().request(id)).isEqualTo(request);
  }

  /** The replica answers before the request has ended, which nginx must not take for a failure. */
  @Test
  void requestThatIsTooLargeIsRefusedInTheServersWords() {
    for (int mebibytes : List.of(60, 70)) {
      SolveRequest.Builder large = Towns.small(1).toBuilder();
      large.getProblemBuilder().addAllLabels(Collections.nCopies(mebibytes, "x".repeat(1 << 20)));

      assertThatThrownBy(() -> cluster.client.solve(large.build(), event -> {}))
          .hasMessageStartingWith("RESOURCE_EXHAUSTED")
          .hasMessageContaining("exceeds maximum size");
    }
  }

  /** nginx ends a connection after 1,000 calls, while others are on their way. */
  @Test
  void noCallIsLostWhenNginxRetiresItsConnection() {
    SolveRequest.Builder request = SolveRequest.newBuilder();
    request.getProblemBuilder().getMatrixBuilder().setSize(3).addAllWeights(List.of(1.0, 2.0, 3.0));
    Problem triangle = request.getProblem();
    ExecutorService callers = Executors.newFixedThreadPool(16);
    try {
      List<CompletableFuture<Result>> calls =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(() -> cluster.client.solve(triangle), callers))
              .limit(1100)
              .toList();

      assertThat(calls).allMatch(call -> call.join().getTour().getCost() == 6);
    } finally {
      callers.shutdownNow();
    }
  }

  @Test
  void streamOutlivesTheIdleTimeOutOfTheProxy() throws IOException {
    assertThat(Files.readString(Cluster.DEPLOY.resolve("nginx/nginx.conf")))
        .containsPattern("SolverService/Solve.*\\s+grpc_read_timeout 15s;");
    SolveRequest.Builder quiet = Towns.lasting(17, 1).toBuilder();
    quiet.getOptionsBuilder().setProgressIntervalSeconds(3600);

    assertThat(cluster.client.solve(quiet.build(), event -> {}).getLimit())
        .isEqualTo(Limit.LIMIT_TIME);
  }

  @Test
  void prometheusScrapesBothReplicasAndHasEveryMetricThatDeployNames() throws IOException {
    for (Replica replica : List.of(cluster.one, cluster.two)) {
      try (RingrouteClient client = replica.connect()) {
        client.solve(Towns.small(1).getProblem()); // The meters of a call appear at its first use.
      }
    }
    int port = Loopback.freePort();
    try (Child unused = cluster.prometheus(port)) {
      Loopback.waitUntil(
          "two scrapes", () -> query(port, "up{job=\"ringroute\"} == 1").size() == 2);

      for (String file :
          List.of("grafana/dashboard.json", "prometheus/alerts.yml", "kubernetes/scaling.yaml")) {
        assertThat(metricsIn(file))
            .isNotEmpty()
            .allSatisfy(
                name ->
                    assertThat(query(port, "count by (instance) (" + name + ")"))
                        .as(name)
                        .hasSize(2));
      }
      assertThat(Loopback.get(port, "/api/v1/rules")).contains("RingrouteDatabaseDown");
      String dashboard = Files.readString(Cluster.DEPLOY.resolve("grafana/dashboard.json"));
      for (JsonElement panel :
          JsonParser.parseString(dashboard).getAsJsonObject().getAsJsonArray("panels")) {
        for (JsonElement target : panel.getAsJsonObject().getAsJsonArray("targets")) {
          String expression = target.getAsJsonObject().get("expr").getAsString();
          Loopback.waitUntil(
              expression,
              () -> !query(port, expression.replace("$__rate_interval", "1m")).isEmpty());
        }
      }
    }
  }

  private static List<String> metricsIn(String file) throws IOException {
    return Pattern.compile("\\b(ringroute|grpc|jvm|process|system)_\\w+")
        .matcher(Files.readString(Cluster.DEPLOY.resolve(file)))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static JsonArray query(int port, String expression) throws IOException {
    String answer =
        Loopback.get(port, "/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8));
    return JsonParser.parseString(answer)
        .getAsJsonObject()
        .getAsJsonObject("data")
        .getAsJsonArray("result");
  }
}
