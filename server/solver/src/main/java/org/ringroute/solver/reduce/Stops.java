package org.ringroute.solver.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ringroute.solver.graph.Instance;
import org.ringroute.solver.problem.Edge;
import org.ringroute.solver.problem.Problem;

/**
 * What a walk must serve, as numbered nodes that each stand at a vertex.
 *
 * <p>Nodes 2i and 2i + 1 are a pair, the entry and the exit of one stop. The first pairs are the
 * required edges, in their order. An open walk has one more, the break, which is entered at the
 * walk's end and left at its start. Then come the vertices to visit that none of these touch: a
 * pair for each if the graph is directed, and else a single node.
 */
final class Stops {
  /** Where the break is left if the walk may start at any vertex. */
  static final int ANYWHERE = -1;

  private final List<Edge> required;
  private final int[] vertexAt;
  private final int pairedNodes;
  private final int firstVisit;

  Stops(Problem problem) {
    required = problem.required();
    IntStream ends = required.stream().flatMapToInt(edge -> IntStream.of(edge.from(), edge.to()));
    if (!problem.isClosed()) {
      int start = problem.start().orElse(ANYWHERE);
      ends = IntStream.concat(ends, IntStream.of(problem.end().orElseThrow(), start));
    }
    int[] paired = ends.toArray();
    BitSet touched = new BitSet();
    Arrays.stream(paired).filter(v -> v != ANYWHERE).forEach(touched::set);
    boolean directed = problem.network().isDirected();
    IntStream visits =
        IntStream.range(0, problem.size())
            .filter(v -> problem.mustVisit(v) && !touched.get(v))
            .flatMap(v -> directed ? IntStream.of(v, v) : IntStream.of(v));
    vertexAt = IntStream.concat(Arrays.stream(paired), visits).toArray();
    firstVisit = paired.length;
    pairedNodes = directed ? vertexAt.length : paired.length;
  }

  /** The number of nodes. */
  int size() {
    return vertexAt.length;
  }

  /** The vertex at which a node stands, or {@link #ANYWHERE}. */
  int vertexAt(int node) {
    return vertexAt[node];
  }

  /** The different vertices at which nodes stand. */
  int[] places() {
    return Arrays.stream(vertexAt).filter(v -> v != ANYWHERE).distinct().toArray();
  }

  /** The other node of a pair, or {@link Instance#NO_MATE}. */
  int mate(int node) {
    return node < pairedNodes ? node ^ 1 : Instance.NO_MATE;
  }

  boolean isRequiredEdge(int node) {
    return node < 2 * required.size();
  }

  /** What it costs to pass from a node to its mate. */
  long pairWeight(int node) {
    return isRequiredEdge(node) ? required.get(node / 2).weight() : 0;
  }

  /** The entry of the break, if the walk is open. */
  int breakEntry() {
    return 2 * required.size();
  }

  /** The first node of the vertices to visit. */
  int firstVisit() {
    return firstVisit;
  }
}
