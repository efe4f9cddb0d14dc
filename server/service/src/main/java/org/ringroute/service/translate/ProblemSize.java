package org.ringroute.service.translate;

import org.ringroute.v1.EdgeList;
import org.ringroute.v1.Problem;

/**
 * How large a problem says it is, found before any memory is spent on it.
 *
 * @param listedEdges the edges in its lists, required ones included
 * @param matrixCells the cells of its matrix in square form
 * @param turns the turns that it lists
 */
public record ProblemSize(int vertices, long listedEdges, long matrixCells, long turns) {
  /** Measures a problem, and refuses one without vertices or with too many. */
  public static ProblemSize of(Problem problem, int maxVertices) {
    long required = problem.getRequired().getSourcesCount();
    return switch (problem.getGraphCase()) {
      case EDGES, STREETS -> {
        EdgeList edges = ListedEdges.listOf(problem);
        String field = problem.hasEdges() ? "problem.edges" : StreetReader.EDGES;
        int size = checked(field + ".vertex_count", listedVertices(problem, edges), maxVertices);
        int turns = problem.getStreets().getTurns().getSourcesCount();
        yield new ProblemSize(size, required + edges.getSourcesCount(), 0, turns);
      }
      case MATRIX -> {
        int size = checked("problem.matrix.size", problem.getMatrix().getSize(), maxVertices);
        yield new ProblemSize(
            size, required, cells(size, problem.getMatrix().getWeightsCount()), 0);
      }
      case POINTS -> {
        int size = checked("problem.points.x", problem.getPoints().getXCount(), maxVertices);
        yield new ProblemSize(
            size, required + problem.getPoints().getEdges().getSourcesCount(), 0, 0);
      }
      case GRAPH_NOT_SET ->
          throw BadField.of("problem", "set one of edges, matrix, points and streets");
    };
  }

  private static long listedVertices(Problem problem, EdgeList edges) {
    if (edges.getVertexCount() != 0) {
      return edges.getVertexCount();
    }
    if (problem.getLabelsCount() > 0) {
      return problem.getLabelsCount();
    }
    long highest = edges.getSourcesCount() > 0 ? 0 : -1;
    for (int e = 0; e < edges.getSourcesCount(); e++) {
      highest = Math.max(highest, edges.getSources(e));
    }
    for (int e = 0; e < edges.getTargetsCount(); e++) {
      highest = Math.max(highest, edges.getTargets(e));
    }
    return highest + 1;
  }

  private static long cells(long size, int weights) {
    long triangle = size * (size - 1) / 2;
    if (weights != size * size && weights != triangle) {
      throw BadField.of(
          "problem.matrix.weights",
          "it has %s entries; a matrix of size %s needs %s, or the %s above the diagonal"
              .formatted(weights, size, size * size, triangle));
    }
    return size * size;
  }

  private static int checked(String field, long vertices, int maxVertices) {
    if (vertices < 1) {
      throw BadField.of(field, "the graph has " + vertices + " vertices, and needs at least one");
    }
    if (vertices > maxVertices) {
      throw BadField.of(
          field,
          "the graph has %s vertices, and the limit is %s, which the server's --max-vertices sets"
              .formatted(vertices, maxVertices));
    }
    return (int) vertices;
  }
}
