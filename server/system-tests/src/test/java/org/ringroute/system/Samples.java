package org.ringroute.system;

import java.util.List;
import java.util.Random;
import org.ringroute.client.Labels;
import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Engine;
import org.ringroute.v1.Matrix;
import org.ringroute.v1.Metric;
import org.ringroute.v1.Options;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Shape;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.StreetMap;
import org.ringroute.v1.VertexPairs;

/** Requests of each form, for the database that {@link ReleaseRecorder} leaves. */
final class Samples {
  private Samples() {}

  /** Those that end by themselves, each in another way. */
  static List<SolveRequest> ending() {
    Problem.Builder forked = streets("infeasible");
    List.of(1, 2, 3).forEach(to -> forked.getRequiredBuilder().addSources(0).addTargets(to));
    return List.of(
        request(streets("optimal: διαδρομή").setRequired(diagonal())),
        request(forked),
        proving(streets("with a proof").setRequired(diagonal())),
        request(onMap(Searches.walk(5, new Random(1)), "on a map")),
        limited("time limit", Options.newBuilder().setTimeLimitSeconds(2)),
        limited("node limit", Options.newBuilder().setNodeLimit(50)),
        limited("gap limit", Options.newBuilder().setGapPercent(60)));
  }

  static SolveRequest endless(String name) {
    return limited(name, Options.newBuilder());
  }

  /**
   * Short searches, the slowest to branch first: one on streets, one by branch and cut, and two by
   * the paper's engine, one of them with rounded distances.
   */
  static List<SolveRequest> searches() {
    Problem.Builder onStreets = onMap(Searches.walk(17, new Random(1)), "street search");
    Problem.Builder withCuts =
        Searches.petersen(29, /* complete= */ true, new Random(1)).toBuilder()
            .setName("search with cuts");
    SolveRequest.Builder rounded = Towns.request(34, 1, 0).toBuilder();
    rounded
        .getProblemBuilder()
        .setName("rounded search")
        .getPointsBuilder()
        .setMetric(Metric.METRIC_EUCLIDEAN);
    SolveRequest.Builder whole = Towns.request(34, 2, 0).toBuilder();
    whole.getProblemBuilder().setName("handed over").setRequired(diagonal());
    return List.of(
        request(onStreets, Options.newBuilder().setThreads(1)),
        request(withCuts, Options.newBuilder().setThreads(1).setEngine(Engine.ENGINE_BRANCH_CUT)),
        rounded.build(),
        whole.build());
  }

  /** Small ones for the default engine. */
  static List<SolveRequest> waiting() {
    Matrix.Builder oneWay =
        Matrix.newBuilder()
            .setSize(3)
            .addAllWeights(
                List.of(0.0, 7.0, 2.0, 1.0, 0.0, Double.POSITIVE_INFINITY, 5.0, -3.0, 0.0));
    Problem.Builder path = Problem.newBuilder().setName("queued path").setMatrix(oneWay);
    Problem.Builder walk =
        streets("queued walk").setShape(Shape.SHAPE_WALK).setRequired(diagonal());
    walk.getVisitBuilder().addVertices(1);
    return List.of(
        request(path.setDirected(true).setShape(Shape.SHAPE_PATH).setStart(0)),
        request(walk),
        proving(streets("queued for a proof")),
        request(
            streets("queued with a route"),
            Options.newBuilder().addAllInitialTour(List.of(0, 2, 1, 3))));
  }

  /** Gives each street a name and a bend, and each vertex a place. */
  private static Problem.Builder onMap(Problem walk, String name) {
    Problem.Builder problem = walk.toBuilder().setName(name);
    StreetMap.Builder map = problem.getStreetMapBuilder().setMetres(true).setCredit("© Χάρτης");
    for (int e = 0; e < walk.getStreets().getEdges().getSourcesCount(); e++) {
      map.addNames("Οδός " + e).addPointCounts(1).addX(23 + e / 64.0).addY(38.25);
    }
    for (int v = 0; v < Labels.of(walk).count(); v++) {
      problem.getPositionsBuilder().setGeographic(true).addX(23 + v / 64.0).addY(38);
    }
    return problem;
  }

  /** A square with both diagonals. */
  private static Problem.Builder streets(String name) {
    return Problem.newBuilder()
        .setName(name)
        .addAllLabels(List.of("Αγορά", "東京駅", "محطة", "Пристань 🚢"))
        .setEdges(
            EdgeList.newBuilder()
                .addAllSources(List.of(0, 1, 2, 3, 0, 1))
                .addAllTargets(List.of(1, 2, 3, 0, 2, 3))
                .addAllWeights(List.of(1.25, 2.5, 3.0, 4.75, 10.0, 20.0)));
  }

  private static VertexPairs.Builder diagonal() {
    return VertexPairs.newBuilder().addSources(0).addTargets(2);
  }

  private static SolveRequest limited(String name, Options.Builder limit) {
    SolveRequest.Builder request = Towns.request(60, 1, 0).toBuilder().mergeOptions(limit.build());
    request.getProblemBuilder().setName(name);
    return request.build();
  }

  private static SolveRequest proving(Problem.Builder problem) {
    return request(problem, Options.newBuilder().setProof(true));
  }

  private static SolveRequest request(Problem.Builder problem, Options.Builder options) {
    return request(problem).toBuilder().setOptions(options).build();
  }

  private static SolveRequest request(Problem.Builder problem) {
    return SolveRequest.newBuilder().setProblem(problem).build();
  }
}
