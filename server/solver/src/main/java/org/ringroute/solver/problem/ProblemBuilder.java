package org.ringroute.solver.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ringroute.solver.graph.Graph;
import org.ringroute.solver.problem.InvalidProblemException.Part;

/** Collects the parts of a {@link Problem}. Bad ones raise {@link InvalidProblemException}. */
public final class ProblemBuilder {
  private record Pair(int from, int to) {}

  private final Source source;
  private final List<Pair> requiredPairs = new ArrayList<>();
  private final Set<Integer> requiredIndexes = new LinkedHashSet<>();
  private boolean directed;
  private Shape shape = Shape.CYCLE;
  private OptionalInt start = OptionalInt.empty();
  private OptionalInt end = OptionalInt.empty();
  private @Nullable BitSet visits;
  private IntFunction<String> labels = Integer::toString;

  ProblemBuilder(Source source) {
    if (source.size() < 1) {
      throw new InvalidProblemException(Part.GRAPH, "the graph has no vertices");
    }
    this.source = source;
  }

  /** Whether edges, the required ones too, lead only from source to target. Default: false. */
  public ProblemBuilder directed(boolean value) {
    directed = value;
    return this;
  }

  /** Requires an edge between two vertices: the lightest, unless another is required by index. */
  public ProblemBuilder require(int from, int to) {
    requiredPairs.add(new Pair(checked(Part.REQUIRED, from), checked(Part.REQUIRED, to)));
    return this;
  }

  /** Requires the edge at one place in the edge list, which tells parallel edges apart. */
  public ProblemBuilder requireEdge(int index) {
    requiredIndexes.add(index);
    return this;
  }

  /** The kind of route. Default: a cycle. */
  public ProblemBuilder shape(Shape value) {
    shape = value;
    return this;
  }

  /** The first vertex. Default: any. */
  public ProblemBuilder start(int vertex) {
    start = OptionalInt.of(checked(Part.START, vertex));
    return this;
  }

  /** The last vertex of a path, or of a walk that is not to return. Default: any. */
  public ProblemBuilder end(int vertex) {
    end = OptionalInt.of(checked(Part.END, vertex));
    return this;
  }

  /** The vertices that a walk must pass besides those of required edges. Default: all. */
  public ProblemBuilder visit(int... vertices) {
    visits = new BitSet();
    for (int vertex : vertices) {
      visits.set(checked(Part.VISIT, vertex));
    }
    return this;
  }

  /** The names of the vertices in messages. Default: their numbers. */
  public ProblemBuilder labels(IntFunction<String> value) {
    labels = value;
    return this;
  }

  /** Checks the parts against each other, in time linear in the input. */
  public Problem build() {
    Network network =
        source.network(directed, !requiredPairs.isEmpty() || !requiredIndexes.isEmpty());
    List<Edge> required = required(network);
    Itinerary itinerary = itinerary();
    if (required.isEmpty() && itinerary.visits().isEmpty()) {
      throw new InvalidProblemException(
          Part.VISIT, "the walk has nowhere to go: require an edge or name a vertex to visit");
    }
    long stops = (long) required.size() + (visits == null ? source.size() : visits.cardinality());
    long maxWeight = Problem.maxWeight(shape, source.size(), stops);
    boolean negative =
        source.checkWeights(new WeightLimits(maxWeight, shape != Shape.WALK, labels));
    return new Problem(network, negative, required, itinerary, labels);
  }

  private int checked(Part part, int vertex) {
    Problem.checkVertex(part, vertex, source.size());
    return vertex;
  }

  private List<Edge> required(Network network) {
    int[] indexes = requiredIndexes.stream().mapToInt(Integer::intValue).toArray();
    List<Edge> edges = new ArrayList<>(source.listed(indexes, network.isDirected()));
    Set<Long> covered = new HashSet<>();
    edges.forEach(edge -> covered.add(Problem.pairKey(network, edge.from(), edge.to())));
    Map<Integer, Long> loops = source.loops();
    for (Pair pair : requiredPairs) {
      long weight =
          pair.from() == pair.to()
              ? loops.getOrDefault(pair.from(), Graph.NO_EDGE)
              : network.weight(pair.from(), pair.to());
      if (weight == Graph.NO_EDGE) {
        Link link = new Link(pair.from(), pair.to(), network.isDirected());
        throw new InvalidProblemException(
            Part.REQUIRED, "the required edge " + link.describe(labels) + " is not in the graph");
      }
      if (covered.add(Problem.pairKey(network, pair.from(), pair.to()))) {
        edges.add(new Edge(pair.from(), pair.to(), weight));
      }
    }
    return edges;
  }

  private Itinerary itinerary() {
    boolean returns = end.isPresent() && end.equals(start);
    if (shape == Shape.CYCLE && end.isPresent() && !returns) {
      throw new InvalidProblemException(
          Part.END,
          "a cycle ends where it starts; to end at %s, ask for a path"
              .formatted(labels.apply(end.getAsInt())));
    }
    if (shape == Shape.PATH && returns && source.size() > 1) {
      throw new InvalidProblemException(
          Part.END,
          "a path cannot both start and end at %s; ask for a cycle"
              .formatted(labels.apply(end.getAsInt())));
    }
    BitSet all = new BitSet();
    if (visits == null) {
      all.set(0, source.size());
    } else if (shape == Shape.WALK || visits.cardinality() == source.size()) {
      all.or(visits);
    } else {
      throw new InvalidProblemException(
          Part.VISIT, "a cycle or a path visits every vertex; to visit only some, ask for a walk");
    }
    start.ifPresent(all::set);
    end.ifPresent(all::set);
    return new Itinerary(shape, start, returns ? OptionalInt.empty() : end, all);
  }
}
