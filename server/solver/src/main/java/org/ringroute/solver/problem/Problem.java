package org.ringroute.solver.problem;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.ringroute.solver.graph.Graph;
import org.ringroute.solver.graph.PointGraph;
import org.ringroute.solver.problem.InvalidProblemException.Part;

/**
 * A graph, the edges that a route must use, and the shape of the route. Immutable and checked.
 *
 * <pre>{@code
 * Problem problem = Problem.ofMatrix(size, weights).require(0, 3).shape(Shape.PATH).build();
 * }</pre>
 *
 * <p>Vertices are numbered from 0. The arrays of a graph are kept without a copy.
 */
public final class Problem {
  /** No route's absolute weights add up to more, so every cost is also exact as a double. */
  public static final long MAX_COST = 1L << 53;

  private final Network network;
  private final boolean hasNegativeWeight;
  private final List<Edge> required;
  private final Itinerary itinerary;
  private final IntFunction<String> labels;

  Problem(
      Network network,
      boolean hasNegativeWeight,
      List<Edge> required,
      Itinerary itinerary,
      IntFunction<String> labels) {
    this.network = network;
    this.hasNegativeWeight = hasNegativeWeight;
    this.required = List.copyOf(required);
    this.itinerary = itinerary;
    this.labels = labels;
  }

  /** Begins a problem on the edges from[i] to to[i], among which may be loops and parallels. */
  public static ProblemBuilder ofEdges(int size, int[] from, int[] to, long[] weights) {
    return new ProblemBuilder(new ListSource(size, from, to, weights));
  }

  /**
   * Begins a problem on size × size weights, a row for each source, with {@link Graph#NO_EDGE}
   * where there is none. The diagonal is ignored. An asymmetric matrix is directed by itself.
   */
  public static ProblemBuilder ofMatrix(int size, long[] weights) {
    return new ProblemBuilder(new MatrixSource(size, weights));
  }

  /** Begins a problem on the complete graph of some points. */
  public static ProblemBuilder ofPoints(PointGraph points) {
    return new ProblemBuilder(new PointSource(points));
  }

  /**
   * The largest absolute weight that a problem may have: {@link #MAX_COST} over the most legs that
   * a route under consideration can have.
   *
   * @param size the number of vertices
   * @param stops for a walk, the number of required edges plus that of vertices to visit
   */
  public static long maxWeight(Shape shape, int size, long stops) {
    return MAX_COST / Math.max(1, size) / (shape == Shape.WALK ? stops + 2 : 1);
  }

  static void checkVertex(Part part, int vertex, int size) {
    if (vertex < 0 || vertex >= size) {
      throw new InvalidProblemException(
          part, "there is no vertex " + vertex + "; the graph has " + size + ", numbered from 0");
    }
  }

  /** The number of vertices. */
  public int size() {
    return network.size();
  }

  /** The edges that a route is free to choose. */
  public Network network() {
    return network;
  }

  /** Whether any weight is below zero, which rules out a walk. */
  public boolean hasNegativeWeight() {
    return hasNegativeWeight;
  }

  /** The edges that a route must use, each once. */
  public List<Edge> required() {
    return required;
  }

  /** The kind of route. */
  public Shape shape() {
    return itinerary.shape();
  }

  /** The route's first vertex, if it is given. */
  public OptionalInt start() {
    return itinerary.start();
  }

  /** The last vertex of a route that does not return, if it is given. */
  public OptionalInt end() {
    return itinerary.end();
  }

  /** Whether the route returns to its first vertex. */
  public boolean isClosed() {
    return shape() != Shape.PATH && end().isEmpty();
  }

  /** Whether the route must pass {@code vertex}, whatever edges are required. */
  public boolean mustVisit(int vertex) {
    return itinerary.visits().get(vertex);
  }

  /** The name of a vertex in messages. */
  public String label(int vertex) {
    return labels.apply(vertex);
  }

  /** The same problem with only some of its required edges. */
  public Problem requiringOnly(List<Edge> subset) {
    return new Problem(network, hasNegativeWeight, subset, itinerary, labels);
  }

  /**
   * Checks and weighs a route. A closed route is turned to begin at the start, and an undirected
   * open one is reversed if it runs from the end to the start.
   *
   * @param vertices in the order of travel; a closed route does not repeat its first
   * @throws InvalidProblemException if it is no route of this problem
   */
  public Route route(int... vertices) {
    return new RouteCheck(this, vertices).weigh();
  }

  /** What tells edges with the same ends apart from others, heeding direction if it matters. */
  static long pairKey(Network network, int from, int to) {
    boolean swap = !network.isDirected() && from > to;
    return (long) (swap ? to : from) * network.size() + (swap ? from : to);
  }
}
