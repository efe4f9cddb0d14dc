package org.ringroute.service.translate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.UnknownFieldSet;
import io.grpc.Status.Code;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringroute.service.EmbeddedServer;
import org.ringroute.service.Events;
import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Problem;
import org.ringroute.v1.ReduceRequest;
import org.ringroute.v1.ReduceResponse;
import org.ringroute.v1.Result;
import org.ringroute.v1.Shape;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.SolverServiceGrpc;
import org.ringroute.v1.SolverServiceGrpc.SolverServiceBlockingStub;
import org.ringroute.v1.Status;
import org.ringroute.v1.Streets;
import org.ringroute.v1.Tour;
import org.ringroute.v1.Verdict;

/** Streets and the legs of routes, from the request to the result, on the embedded server. */
@Timeout(120)
class StreetsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final EmbeddedServer SERVER = EmbeddedServer.start();
  private static final SolverServiceBlockingStub SOLVER =
      SolverServiceGrpc.newBlockingStub(SERVER.channel());

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private static Result solve(SolveRequest request) {
    return Events.of(SOLVER, request).result();
  }

  private static Tour tour(String problem) {
    return solve(Messages.request(problem, "")).getTour();
  }

  @Test
  void legsTellParallelEdgesApart() {
    Tour tour =
        tour(
            "edges { sources: [1,0,1,2] targets: [0,1,2,0] weights: [7,1,1,1] required: [t,f,f,f] }"
                + " shape: SHAPE_PATH start: 0 end: 2");

    assertThat(tour.getLegEdgesList()).containsExactly(0, 2);
    assertThat(tour.getLegReversedList()).containsExactly(true, false);
    assertThat(tour.getLegServesList()).containsExactly(true, false);
    assertThat(tour.getTurnWeightsList()).isEmpty();
  }

  @Test
  void oppositePairsThatNameTwoEdgesRequireBoth() {
    Tour tour =
        tour(
            "streets { edges { sources: [0,1] targets: [1,0] weights: [1,1] }"
                + " reverse_weights: [100,100] } required { sources: [0,1] targets: [1,0] }"
                + " shape: SHAPE_WALK start: 0 end: 1 visit {}");

    assertThat(tour.getCost()).isEqualTo(3);
    assertThat(tour.getLegEdgesList()).containsExactly(0, 1, 0);
  }

  @Test
  void onlyListedEdgesAreNamed() {
    String points = "points { x: [0,3] y: [0,4] %s } start: 0";

    assertThat(tour(points.formatted("edges { sources: 1 targets: 0 }")).getLegReversedList())
        .containsExactly(true, false);
    assertThat(tour(points.formatted("")).getLegEdgesList()).isEmpty();
    assertThat(tour(points.formatted("")).getLegServesList()).containsExactly(false, false);
    assertThat(tour("edges { vertex_count: 1 }").getLegEdgesList()).containsExactly(-1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2    | 0    | RING
          3    | 0    | RING reverse_weights: [inf,inf,inf]
          2.5  | 0.5  | RING u_turn_weight: 0.25
          3    | 0    | RING u_turn_weight: inf
          3    | 0    | RING u_turns_at_dead_ends_only: true
          3.25 | 0.25 | RING reverse_weights: [inf,inf,inf] turns { sources: 2 vias: 0 targets: 1 weights: 0.25 }
          3    | 0    | RING reverse_weights: [2,inf,inf] both: [t,f,f]
          """)
  void walkPaysForItsTurns(double cost, double turns, String streets) {
    Tour tour =
        tour(
            "streets { %s } shape: SHAPE_WALK visit {} required { sources: 0 targets: 1 }"
                .formatted(streets));

    assertThat(tour.getCost()).isEqualTo(cost);
    assertThat(tour.getTurnWeightsList().stream().mapToDouble(w -> w).sum()).isEqualTo(turns);
  }

  /** The solver and the last check read the contract apart, and a solve fails where they differ. */
  @ParameterizedTest
  @EnumSource(names = {"SHAPE_CYCLE", "SHAPE_PATH", "SHAPE_WALK"})
  void everyRoutePassesTheLastCheckAndCanBeStartedFrom(Shape shape) {
    Random random = new Random(1);
    int routes = 0;
    for (int round = 0; round < 300; round++) {
      SolveRequest.Builder request = SolveRequest.newBuilder().setProblem(town(shape, random));
      Result result = solve(request.build());
      assertThat(result.getStatus()).isIn(Status.STATUS_OPTIMAL, Status.STATUS_INFEASIBLE);
      if (result.hasTour()) {
        routes++;
        Tour tour = result.getTour();
        assertFirstPassesServe(request.getProblem(), tour);
        request
            .getOptionsBuilder()
            .addAllInitialTour(tour.getVerticesList())
            .addAllInitialEdges(tour.getLegEdgesList())
            .addAllInitialReversed(tour.getLegReversedList());
        assertThat(solve(request.build()).getTour()).as("%s", request).isEqualTo(tour);
      }
    }
    assertThat(routes).isGreaterThan(100);
  }

  private static void assertFirstPassesServe(Problem problem, Tour tour) {
    Set<Integer> passed = new HashSet<>();
    for (int leg = 0; leg < tour.getLegEdgesCount(); leg++) {
      boolean first = passed.add(tour.getLegEdges(leg));
      if (!first && problem.getStreets().getBothCount() == 0) {
        assertThat(tour.getLegServes(leg)).as("%s%s", problem, tour).isFalse();
      }
    }
  }

  /** A ring with chords, loops and parallel edges, and with few weights, so that some mirror. */
  private static Problem town(Shape shape, Random random) {
    int size = 1 + random.nextInt(5);
    boolean walk = shape == Shape.SHAPE_WALK;
    boolean windy = random.nextBoolean();
    boolean sweeps = random.nextBoolean();
    Problem.Builder problem =
        Problem.newBuilder().setShape(shape).setDirected(!windy && random.nextBoolean());
    Streets.Builder streets = problem.getStreetsBuilder();
    EdgeList.Builder edges = streets.getEdgesBuilder().setVertexCount(size);
    for (int e = 0; e < 2 * size + 1; e++) {
      edges
          .addSources(e < size ? e : random.nextInt(size))
          .addTargets(e < size ? (e + 1) % size : random.nextInt(size))
          .addWeights(random.nextInt(3) / 2.0)
          .addRequired(random.nextInt(walk ? 3 : 12) == 0);
      if (windy) {
        streets.addReverseWeights(random.nextInt(3) == 0 ? INFINITY : random.nextInt(3));
      }
      if (sweeps) {
        streets.addBoth(random.nextInt(walk ? 5 : 40) == 0);
      }
    }
    if (random.nextInt(3) == 0) {
      int e = random.nextInt(edges.getSourcesCount());
      problem
          .getRequiredBuilder()
          .addSources(windy ? edges.getTargets(e) : edges.getSources(e))
          .addTargets(windy ? edges.getSources(e) : edges.getTargets(e));
    }
    if (random.nextBoolean()) {
      problem.setStart(0);
    }
    if (walk) {
      problem.getVisitBuilder().addVertices(random.nextInt(size));
      addTurnRules(streets, random);
      if (random.nextInt(3) == 0) {
        problem.setEnd(size - 1);
      }
    }
    return problem.build();
  }

  private static void addTurnRules(Streets.Builder streets, Random random) {
    int size = streets.getEdges().getVertexCount();
    for (int via = 0; via < size; via++) {
      if (random.nextInt(4) == 0) {
        streets
            .getTurnsBuilder()
            .addSources((via + size - 1) % size)
            .addVias(via)
            .addTargets((via + (random.nextBoolean() ? 1 : size - 1)) % size)
            .addWeights(random.nextBoolean() ? INFINITY : 0.25);
      }
    }
    switch (random.nextInt(4)) {
      case 0 -> streets.setUTurnWeight(random.nextBoolean() ? INFINITY : 1.5);
      case 1 -> streets.setUTurnsAtDeadEndsOnly(true);
      default -> streets.clearUTurns();
    }
  }

  @Test
  void reductionGivesStreetsBackWhole() {
    Problem problem =
        Messages.request("streets { RING reverse_weights: [1,2,3] } shape: SHAPE_WALK", "")
            .getProblem();

    ReduceResponse reduced = SOLVER.reduce(ReduceRequest.newBuilder().setProblem(problem).build());

    assertThat(reduced.getVerdict()).isEqualTo(Verdict.VERDICT_REDUCED);
    assertThat(reduced.getProblem()).isEqualTo(problem);
    assertThat(reduced.getOriginalVerticesList()).containsExactly(0, 1, 2);
    assertThat(reduced.getSizes().getAfter()).isEqualTo(reduced.getSizes().getBefore());
  }

  /** What is left of the problem once it is read by the contract of 1.0.0 has no graph. */
  @Test
  void serverThatDoesNotKnowStreetsRefusesThem() throws Exception {
    FileDescriptorProto.Builder file = Problem.getDescriptor().getFile().toProto().toBuilder();
    DescriptorProto.Builder old = file.getMessageTypeBuilder(Problem.getDescriptor().getIndex());
    List<FieldDescriptorProto> fields =
        old.getFieldList().stream()
            .filter(field -> field.getNumber() < Problem.STREETS_FIELD_NUMBER)
            .toList();
    old.clearField().addAllField(fields);
    Problem sent = Messages.request("streets { RING reverse_weights: [1,inf,1] }", "").getProblem();
    DynamicMessage.Builder heard =
        DynamicMessage.newBuilder(
                FileDescriptor.buildFrom(file.build(), new FileDescriptor[0])
                    .findMessageTypeByName("Problem"))
            .mergeFrom(sent.toByteArray());
    assertThat(heard.getUnknownFields().hasField(Problem.STREETS_FIELD_NUMBER)).isTrue();
    heard.setUnknownFields(UnknownFieldSet.getDefaultInstance());
    SolveRequest known =
        SolveRequest.newBuilder()
            .setProblem(Problem.parseFrom(heard.build().toByteArray()))
            .build();

    assertThat(Events.refusal(Code.INVALID_ARGUMENT, () -> solve(known)))
        .hasMessageContaining("set one of");
  }
}
