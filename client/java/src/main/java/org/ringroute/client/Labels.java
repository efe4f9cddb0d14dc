package org.ringroute.client;

import static org.ringroute.client.internal.Printable.quote;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ringroute.client.internal.Edges;
import org.ringroute.client.internal.Names;
import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Tour;

/** The names of a problem's vertices, looked up either way. Thread-safe. */
public final class Labels {
  /** What {@link #find} returns when no single vertex has the name. */
  public static final int NONE = -1;

  private final List<String> names;
  private final int count;

  @GuardedBy("this")
  private final Map<String, Integer> exact = new HashMap<>();

  @GuardedBy("this")
  private final Map<String, Integer> folded = new HashMap<>();

  private Labels(List<String> names, int count) {
    this.names = names;
    this.count = count;
  }

  /** The problem's labels or, if it has none, its indexes. */
  public static Labels of(Problem problem) {
    if (problem.getLabelsCount() > 0) {
      return of(problem.getLabelsList());
    }
    int count =
        switch (problem.getGraphCase()) {
          case EDGES, STREETS -> vertexCount(Edges.of(problem));
          case MATRIX -> problem.getMatrix().getSize();
          case POINTS -> problem.getPoints().getXCount();
          case GRAPH_NOT_SET -> 0;
        };
    return new Labels(List.of(), count);
  }

  /** The given names, for the vertices in order. */
  public static Labels of(List<String> names) {
    return new Labels(List.copyOf(names), names.size());
  }

  /** The number of vertices. */
  public int count() {
    return count;
  }

  /** The name of a vertex. */
  public String name(int vertex) {
    return names.isEmpty() ? Integer.toString(vertex) : names.get(vertex);
  }

  /** The names along a route. A closed one does not repeat its first. */
  public List<String> route(Tour tour) {
    return tour.getVerticesList().stream().map(this::name).toList();
  }

  /**
   * The vertex with this name, or else the only one that has it in another letter case or width, or
   * else {@link #NONE}. Blanks around a name do not count.
   */
  public synchronized int find(String name) {
    String wanted = Names.clean(name);
    if (names.isEmpty()) {
      int index = Names.wholeNumber(wanted);
      return index != Names.NO_NUMBER && index < count ? index : NONE;
    }
    if (exact.isEmpty()) {
      for (int vertex = 0; vertex < count; vertex++) {
        String label = Names.clean(names.get(vertex));
        exact.putIfAbsent(label, vertex);
        folded.merge(Names.folded(label), vertex, (one, another) -> NONE);
      }
    }
    Integer vertex = exact.get(wanted);
    return vertex != null ? vertex : folded.getOrDefault(Names.folded(wanted), NONE);
  }

  /** As {@link #find}, but an unknown name is a {@link BadInputException}. */
  public int vertex(String name) {
    int vertex = find(name);
    if (vertex == NONE) {
      throw new BadInputException("no vertex is named " + quote(name));
    }
    return vertex;
  }

  private static int vertexCount(EdgeList edges) {
    if (edges.getVertexCount() > 0) {
      return edges.getVertexCount();
    }
    return Stream.concat(edges.getSourcesList().stream(), edges.getTargetsList().stream())
            .reduce(-1, Math::max)
        + 1;
  }
}
