package org.ringroute.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.service.Events.refusal;
import static org.ringroute.service.Problems.endless;
import static org.ringroute.service.Problems.ring;
import static org.ringroute.service.Problems.with;
import static org.ringroute.service.TestServer.waitUntil;

import com.google.rpc.BadRequest;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.v1.Event;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Options;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Status;

@Timeout(120)
class SolveOverSocketTest {
  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server = new TestServer(folder, TestServer.limits(1, 8, 8, 512));
  }

  @AfterEach
  void everyCallGivesBackItsWorkersAndMemory() {
    server.waitUntilIdle();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Events solve(SolveRequest request) {
    return Events.of(server.solver(), request);
  }

  @Test
  void streamsStartedReducedIncumbentAndOneResultInThatOrder() {
    Events events = solve(ring(20, 1));
    Result result = events.result();

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
    assertThat(result.getTour().getCost()).isEqualTo(20);
    assertThat(result.getLowerBound()).isEqualTo(20);
    String kinds = events.seen().stream().map(Event::getKindCase).toList().toString();
    assertThat(kinds.replace("PROGRESS, ", ""))
        .matches("\\[STARTED, REDUCED, (INCUMBENT, )+RESULT]");
  }

  @Test
  void cancellingFreesTheWorkers() {
    try (Events events = solve(endless())) {
      events.until(Event::hasIncumbent);
      assertThat(server.metric("ringroute_solves_running")).isEqualTo(1);
    }
    waitUntil(() -> server.metric("ringroute_workers_busy") == 0);
  }

  @Test
  void nearDeadlineBringsTheBestTourSoFar() {
    Result result =
        Events.of(server.solver().withDeadlineAfter(4, TimeUnit.SECONDS), endless()).result();

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_FEASIBLE);
    assertThat(result.getLimit()).isEqualTo(Limit.LIMIT_DEADLINE);
    assertThat(result.getTour().getVerticesList()).hasSize(120).doesNotHaveDuplicates();
  }

  @Test
  void eachLimitIsNamedInTheResult() {
    assertThat(limitOf(Options.newBuilder().setTimeLimitSeconds(0.1))).isEqualTo(Limit.LIMIT_TIME);
    assertThat(limitOf(Options.newBuilder().setNodeLimit(10))).isEqualTo(Limit.LIMIT_NODES);
    assertThat(limitOf(Options.newBuilder().setGapPercent(95))).isEqualTo(Limit.LIMIT_GAP);
  }

  private static Limit limitOf(Options.Builder options) {
    return solve(with(endless(), options)).result().getLimit();
  }

  @Test
  void initialTourIsKeptWhenThereIsNoTimeToImproveIt() {
    List<Integer> tour = IntStream.range(0, 120).boxed().toList();
    Options.Builder options =
        Options.newBuilder().addAllInitialTour(tour).setTimeLimitSeconds(1e-9);

    Result result = solve(with(endless(), options)).result();

    assertThat(result.getStatus()).isEqualTo(Status.STATUS_FEASIBLE);
    assertThat(result.getTour().getVerticesList()).isEqualTo(tour);
  }

  @Test
  void readerThatNeverReadsHoldsNothingUpAndStillGetsItsResult() {
    double ended = server.metric("ringroute_solve_seconds_count");
    Events unread =
        Events.of(
            server.solverThroughNarrowWindow(),
            with(endless(), Options.newBuilder().setNodeLimit(5000)));

    waitUntil(() -> server.metric("ringroute_solve_seconds_count") > ended);
    server.waitUntilIdle();

    assertThat(unread.result().getNodes()).isGreaterThanOrEqualTo(5000);
  }

  @Test
  void shortSolveDoesNotWaitForLongOneOnTheOnlyWorker() {
    try (Events first = solve(endless())) {
      first.until(Event::hasIncumbent);

      assertThat(solve(ring(12, 2)).result().getTour().getCost()).isEqualTo(12);
      assertThat(server.metric("ringroute_solves_running")).isEqualTo(1);
    }
  }

  @Test
  void requestOverFourMebibytesPasses() {
    SolveRequest.Builder request = ring(10, 3).toBuilder();
    IntStream.range(0, 10)
        .forEach(v -> request.getProblemBuilder().addLabels(v + "x".repeat(530_000)));
    assertThat(request.build().getSerializedSize()).isGreaterThan(5 << 20);

    assertThat(solve(request.build()).result().getTour().getCost()).isEqualTo(10);
  }

  @Test
  void requestOverTheMessageLimitIsRefused() {
    SolveRequest.Builder request = ring(10, 3).toBuilder();
    request.getProblemBuilder().addLabels("x".repeat(17 << 20));

    assertThat(refusal(Code.RESOURCE_EXHAUSTED, () -> solve(request.build()).result()))
        .hasMessageContaining(Integer.toString(16 << 20));
  }

  @Test
  void nodeCounterRisesDuringSolve() {
    String nodes = "ringroute_search_nodes_total{engine=\"little\"}";
    try (Events events = solve(endless())) {
      events.until(event -> event.getProgress().getNodes() > 0);
      double earlier = server.metric(nodes);

      waitUntil(() -> server.metric(nodes) > earlier);

      assertThat(server.metric("ringroute_solves_running")).isEqualTo(1);
      assertThat(server.metric("ringroute_search_open_nodes")).isPositive();
    }
  }

  @Test
  void everyMetricOfOurOwnIsDocumented() throws IOException {
    String manual = Files.readString(Path.of("../../docs/metrics.md"));

    assertThat(server.page("/metrics").lines().filter(line -> line.startsWith("# TYPE ringroute_")))
        .isNotEmpty()
        .map(line -> line.replaceAll("# TYPE (\\w+?)(_max)? .*", "`$1`"))
        .allSatisfy(name -> assertThat(manual).contains(name));
  }

  @Test
  void badInputNamesItsFieldAndTheServerGoesOn() {
    SolveRequest.Builder request = ring(5, 4).toBuilder();
    request.getProblemBuilder().getMatrixBuilder().setWeights(7, Double.NaN);

    StatusRuntimeException refusal =
        refusal(Code.INVALID_ARGUMENT, () -> solve(request.build()).result());

    assertThat(Events.detail(refusal, BadRequest.class).getFieldViolations(0).getField())
        .isEqualTo("problem.matrix.weights[7]");
    assertThat(solve(ring(5, 4)).result().getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
  }

  @Test
  void errorThatQuotesHugeLabelStillFitsTheTrailers() {
    SolveRequest.Builder request = ring(3, 4).toBuilder();
    String label = "地".repeat(50_000);
    request.getProblemBuilder().addAllLabels(List.of(label, label, "c"));

    assertThat(refusal(Code.INVALID_ARGUMENT, () -> solve(request.build()).result()))
        .hasMessageContaining("problem.labels[1]");
  }

  @Test
  void healthCheckWhichNeedsNoTokenGetsNoMemory() {
    HealthCheckRequest large =
        HealthCheckRequest.newBuilder().setService("x".repeat(100_000)).build();

    assertThat(
            refusal(
                Code.INVALID_ARGUMENT,
                () -> HealthGrpc.newBlockingStub(server.channel).check(large)))
        .hasMessageContaining("4096 bytes");
  }

  @Test
  void answersHealthProbesAndReflection() throws Exception {
    assertThat(
            HealthGrpc.newBlockingStub(server.channel)
                .check(HealthCheckRequest.getDefaultInstance())
                .getStatus())
        .isEqualTo(ServingStatus.SERVING);
    assertThat(server.page("/readyz")).isEqualTo("ready\n");

    var call = ServerReflectionGrpc.newBlockingV2Stub(server.channel).serverReflectionInfo();
    call.write(ServerReflectionRequest.newBuilder().setListServices("").build());
    assertThat(call.read().getListServicesResponse().getServiceList())
        .map(ServiceResponse::getName)
        .contains("ringroute.v1.SolverService", "ringroute.v1.JobService");
    call.halfClose();
  }
}
