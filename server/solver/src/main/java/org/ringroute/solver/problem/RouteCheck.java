package org.ringroute.solver.problem;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.stream.IntStream;
import org.ringroute.solver.graph.Graph;
import org.ringroute.solver.problem.InvalidProblemException.Part;

/**
 * Checks a sequence of vertices against a problem, knowing nothing of reductions or engines.
 *
 * <p>A leg takes a required edge between its ends while one is unused, and else the lightest edge.
 */
final class RouteCheck {
  private final Problem problem;
  private final Network network;
  private final int[] given;

  RouteCheck(Problem problem, int[] given) {
    this.problem = problem;
    this.network = problem.network();
    this.given = given;
  }

  Route weigh() {
    checkVisits();
    int[] vertices = problem.isClosed() ? turnedToStart() : ledFromStartToEnd();
    int legs = problem.isClosed() ? vertices.length : vertices.length - 1;
    long[] weights = new long[legs];
    int[] served = new int[legs];
    Map<Long, Queue<Integer>> unused = requiredByEnds();
    long cost = 0;
    for (int leg = 0; leg < legs; leg++) {
      int from = vertices[leg];
      int to = vertices[(leg + 1) % vertices.length];
      Queue<Integer> waiting = unused.get(Problem.pairKey(network, from, to));
      served[leg] = waiting == null || waiting.isEmpty() ? Route.FREE : waiting.remove();
      if (served[leg] != Route.FREE) {
        weights[leg] = problem.required().get(served[leg]).weight();
      } else if (vertices.length > 1) {
        weights[leg] = network.weight(from, to);
      }
      if (weights[leg] == Graph.NO_EDGE) {
        throw fault("uses " + name(from, to) + ", which is not in the graph");
      }
      cost += weights[leg];
      if (cost > Problem.MAX_COST) {
        throw fault("costs more than " + Problem.MAX_COST + ", too much to be exact");
      }
    }
    for (Queue<Integer> waiting : unused.values()) {
      if (!waiting.isEmpty()) {
        Edge edge = problem.required().get(waiting.element());
        throw fault("misses the required edge " + name(edge.from(), edge.to()));
      }
    }
    return new Route(vertices, weights, served, cost);
  }

  private void checkVisits() {
    if (given.length == 0) {
      throw fault("is empty");
    }
    BitSet seen = new BitSet(problem.size());
    for (int vertex : given) {
      Problem.checkVertex(Part.ROUTE, vertex, problem.size());
      if (seen.get(vertex) && problem.shape() != Shape.WALK) {
        throw fault("visits " + problem.label(vertex) + " twice");
      }
      seen.set(vertex);
    }
    for (int vertex = 0; vertex < problem.size(); vertex++) {
      if (problem.mustVisit(vertex) && !seen.get(vertex)) {
        throw fault("misses " + problem.label(vertex));
      }
    }
  }

  private int[] turnedToStart() {
    int start = problem.start().orElse(given[0]);
    int n = given.length;
    int shift = IntStream.range(0, n).filter(i -> given[i] == start).findFirst().orElseThrow();
    return IntStream.range(0, n).map(i -> given[(shift + i) % n]).toArray();
  }

  private int[] ledFromStartToEnd() {
    int last = given.length - 1;
    if (allows(problem.start(), given[0]) && allows(problem.end(), given[last])) {
      return given.clone();
    }
    if (!network.isDirected()
        && allows(problem.start(), given[last])
        && allows(problem.end(), given[0])) {
      return IntStream.rangeClosed(0, last).map(i -> given[last - i]).toArray();
    }
    throw allows(problem.start(), given[0])
        ? fault("does not end at " + problem.label(problem.end().orElseThrow()))
        : fault("does not start at " + problem.label(problem.start().orElseThrow()));
  }

  private static boolean allows(OptionalInt wanted, int vertex) {
    return wanted.orElse(vertex) == vertex;
  }

  private Map<Long, Queue<Integer>> requiredByEnds() {
    Map<Long, Queue<Integer>> byEnds = new HashMap<>();
    for (int i = 0; i < problem.required().size(); i++) {
      Edge edge = problem.required().get(i);
      long ends = Problem.pairKey(network, edge.from(), edge.to());
      byEnds.computeIfAbsent(ends, key -> new ArrayDeque<>(1)).add(i);
    }
    return byEnds;
  }

  private String name(int from, int to) {
    return new Link(from, to, network.isDirected()).describe(problem::label);
  }

  private static InvalidProblemException fault(String predicate) {
    return new InvalidProblemException(Part.ROUTE, "the route " + predicate);
  }
}
