package org.ringroute.solver.reduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ringroute.solver.graph.Instance;
import org.ringroute.solver.problem.Network;
import org.ringroute.solver.problem.Problem;
import org.ringroute.solver.problem.Route;

/** Turns an order of stops into the whole walk, street by street, and a walk into such an order. */
record WalkMap(Problem problem, Stops stops, Distances distances) implements TourMap {
  @Override
  public Route restore(int[] tour) {
    int[] nodes = inTravelOrder(tour);
    ShortestPaths paths = new ShortestPaths(problem.network());
    IntStream.Builder walk = IntStream.builder();
    int at = Stops.ANYWHERE;
    for (int i = 0; i < nodes.length; i++) {
      int vertex = stops.vertexAt(nodes[i]);
      boolean byPair = i > 0 && stops.mate(nodes[i]) == nodes[i - 1];
      if (at == Stops.ANYWHERE || (byPair && stops.isRequiredEdge(nodes[i]))) {
        walk.add(vertex);
      } else {
        Arrays.stream(path(paths, at, vertex)).forEach(walk::add);
      }
      at = vertex;
    }
    if (problem.isClosed()) {
      Arrays.stream(path(paths, at, stops.vertexAt(nodes[0]))).forEach(walk::add);
    }
    int[] vertices = walk.build().filter(v -> v != Stops.ANYWHERE).toArray();
    boolean repeatsFirst = problem.isClosed() && vertices.length > 1;
    return problem.route(repeatsFirst ? Arrays.copyOf(vertices, vertices.length - 1) : vertices);
  }

  /** An open walk runs from the break's exit to its entry, a closed one from node 0 to its mate. */
  private int[] inTravelOrder(int[] tour) {
    int size = tour.length;
    int first = problem.isClosed() ? 0 : stops.breakEntry() + 1;
    int at = IntStream.range(0, size).filter(i -> tour[i] == first).findFirst().orElseThrow();
    boolean mateIsNext = tour[(at + 1) % size] == stops.mate(first);
    int stride = mateIsNext == problem.isClosed() ? 1 : -1;
    return IntStream.range(0, size).map(i -> tour[Math.floorMod(at + i * stride, size)]).toArray();
  }

  private int[] path(ShortestPaths paths, int from, int to) {
    Network network = problem.network();
    boolean straight = network.weight(from, to) == distances.between(from, to);
    return straight ? new int[] {to} : paths.path(from, to);
  }

  @Override
  public int[] project(Route route) {
    Map<Integer, Integer> unvisited = new HashMap<>();
    for (int node = stops.firstVisit(); node < stops.size(); node++) {
      unvisited.putIfAbsent(stops.vertexAt(node), node);
    }
    IntStream.Builder tour = IntStream.builder();
    if (!problem.isClosed()) {
      tour.add(stops.breakEntry()).add(stops.breakEntry() + 1);
    }
    int[] vertices = route.vertices();
    for (int i = 0; i < vertices.length; i++) {
      Integer visit = unvisited.remove(vertices[i]);
      if (visit != null) {
        pass(visit, tour);
      }
      int edge = route.isClosed() || i + 1 < vertices.length ? route.requiredEdge(i) : Route.FREE;
      if (edge != Route.FREE) {
        pass(stops.vertexAt(2 * edge) == vertices[i] ? 2 * edge : 2 * edge + 1, tour);
      }
    }
    return tour.build().toArray();
  }

  private void pass(int node, IntStream.Builder tour) {
    tour.add(node);
    if (stops.mate(node) != Instance.NO_MATE) {
      tour.add(stops.mate(node));
    }
  }
}
