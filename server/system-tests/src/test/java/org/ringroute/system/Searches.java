package org.ringroute.system;

import java.util.Random;
import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Engine;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Shape;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Turns;

/** Small problems that still need a tree, for each engine. */
final class Searches {
  private Searches() {}

  /** Most are for the paper's engine, whose first tour is seldom the best. */
  static SolveRequest next(Random random) {
    SolveRequest.Builder request = SolveRequest.newBuilder();
    return switch (random.nextInt(12)) {
      case 0 -> request.setProblem(petersen(11, /* complete= */ true, random)).build();
      case 1 -> request.setProblem(walk(11, random)).build();
      case 2 -> {
        request.getOptionsBuilder().setEngine(Engine.ENGINE_LITTLE);
        yield request.setProblem(petersen(17, /* complete= */ false, random)).build();
      }
      default -> Towns.request(random.nextInt(20, 26), random.nextLong(), 0);
    };
  }

  /**
   * The generalised Petersen graph GP(k, 2), which has no tour if k is 5 modulo 6. No LP sees that,
   * so it leaves a wide gap if heavy edges complete it.
   */
  static Problem petersen(int k, boolean complete, Random random) {
    EdgeList.Builder edges = EdgeList.newBuilder();
    for (int u = 0; u < 2 * k; u++) {
      for (int v = 0; v < u; v++) {
        int step = v < k ? 1 : 2;
        boolean light = (v < k && u >= k) ? u - v == k : (u - v == step || u - v == k - step);
        if (light || complete) {
          edges.addSources(u).addTargets(v);
          edges.addWeights(light ? random.nextInt(10) : random.nextInt(200, 900));
        }
      }
    }
    return Problem.newBuilder().setEdges(edges).build();
  }

  /** A walk through every vertex of such a graph. Its one turn keeps it on the streets. */
  static Problem walk(int k, Random random) {
    Problem.Builder problem = Problem.newBuilder().setShape(Shape.SHAPE_WALK);
    EdgeList.Builder edges = petersen(k, /* complete= */ false, random).getEdges().toBuilder();
    for (int e = 0; e < edges.getWeightsCount(); e++) {
      edges.setWeights(e, 200 + edges.getWeights(e));
    }
    Turns.Builder turns = Turns.newBuilder().addSources(0).addVias(1).addTargets(2).addWeights(1);
    problem.getStreetsBuilder().setEdges(edges).setTurns(turns);
    return problem.build();
  }
}
