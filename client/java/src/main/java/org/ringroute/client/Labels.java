package org.ringroute.client;

import static org.ringroute.client.Printable.quote;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Problem;

/** The names of a problem's vertices, looked up either way. Not thread-safe. */
public final class Labels {
  /** What {@link #find} returns when no single vertex has the name. */
  public static final int NONE = -1;

  private final List<String> names;
  private final int count;
  private final Map<String, Integer> exact = new HashMap<>();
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
          case EDGES -> vertexCount(problem.getEdges());
          case MATRIX -> problem.getMatrix().getSize();
          case POINTS -> problem.getPoints().getXCount();
          case GRAPH_NOT_SET -> 0;
        };
    return new Labels(List.of(), count);
  }

  /** The given names, for the vertices in order. */
  public static Labels of(List<String> names) {
    return new Labels(names, names.size());
  }

  /** A name without the blanks around it, and with its accents in one fixed form. */
  public static String clean(String name) {
    int from = 0;
    int to = name.length();
    while (from < to && isBlank(name.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(name.charAt(to - 1))) {
      to--;
    }
    String trimmed = name.substring(from, to);
    for (int i = from; i < to; i++) {
      if (name.charAt(i) > 0x7f) {
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }

  /** The number of vertices. */
  public int count() {
    return count;
  }

  /** The name of a vertex. */
  public String name(int vertex) {
    return names.isEmpty() ? Integer.toString(vertex) : names.get(vertex);
  }

  /** The vertex with this name, or else the only one that has it in another letter case. */
  public int find(String name) {
    String wanted = clean(name);
    if (names.isEmpty()) {
      int index = wholeNumber(wanted);
      return index < count ? index : NONE;
    }
    if (exact.isEmpty()) {
      for (int vertex = 0; vertex < count; vertex++) {
        String label = clean(names.get(vertex));
        exact.putIfAbsent(label, vertex);
        folded.merge(label.toLowerCase(Locale.ROOT), vertex, (one, another) -> NONE);
      }
    }
    Integer vertex = exact.get(wanted);
    return vertex != null ? vertex : folded.getOrDefault(wanted.toLowerCase(Locale.ROOT), NONE);
  }

  /** As {@link #find}, but an unknown name is a {@link BadInputException}. */
  public int vertex(String name) {
    int vertex = find(name);
    if (vertex == NONE) {
      throw new BadInputException("no vertex is named " + quote(name));
    }
    return vertex;
  }

  /** Whether the names are the numbers from 1 to the count, in any order, as TSPLIB's are. */
  public boolean areNumbersFromOne() {
    var seen = new BitSet();
    for (String name : names) {
      int number = wholeNumber(name);
      if (number < 1 || number > count || name.charAt(0) == '0') {
        return false;
      }
      seen.set(number);
    }
    return seen.cardinality() == count;
  }

  private static int wholeNumber(String text) {
    boolean digits = text.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && !text.isEmpty() && text.length() <= 9 ? Integer.parseInt(text) : NONE;
  }

  /** Spaces of any width, line ends, padding zeros and stray byte-order marks. */
  private static boolean isBlank(char c) {
    return c == 0
        || Character.isWhitespace(c)
        || (c > 0x7f && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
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
