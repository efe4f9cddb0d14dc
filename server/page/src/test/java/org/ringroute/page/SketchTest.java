package org.ringroute.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringroute.v1.Matrix;
import org.ringroute.v1.Points;
import org.ringroute.v1.Problem;
import org.ringroute.v1.VertexPairs;

class SketchTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void denseMatrixKeepsTheLightestEdgesOfEachVertex(boolean square) {
    int size = 30;
    List<Integer> distinct = new ArrayList<>(IntStream.range(0, size * size).boxed().toList());
    Collections.shuffle(distinct, new Random(1));
    Matrix.Builder matrix = Matrix.newBuilder().setSize(size);
    for (int u = 0; u < size; u++) {
      for (int v = square ? 0 : u + 1; v < size; v++) {
        matrix.addWeights(distinct.get(Math.min(u, v) * size + Math.max(u, v)));
      }
    }
    Set<List<Integer>> lightest = new HashSet<>();
    for (int u = 0; u < size; u++) {
      int from = u;
      IntStream.range(0, size)
          .filter(to -> to != from)
          .mapToObj(to -> List.of(Math.min(from, to), Math.max(from, to)))
          .sorted(Comparator.comparing(edge -> distinct.get(edge.get(0) * size + edge.get(1))))
          .limit(Sketch.LIGHTEST)
          .forEach(lightest::add);
    }

    Sketch sketch = Sketch.of(Problem.newBuilder().setMatrix(matrix).build(), size);

    assertThat(pairs(sketch.edges())).containsExactlyInAnyOrderElementsOf(lightest);
    assertThat(sketch.edgeCount()).isEqualTo(435);
    assertThat(sketch.directed()).isFalse();
  }

  @Test
  void asymmetricMatrixIsDirectedAndLacksItsMissingEdges() {
    double none = Double.POSITIVE_INFINITY;
    List<Double> weights = List.of(0.0, 1.0, none, none, 0.0, 2.0, 3.0, 4.0, 0.0);
    Matrix.Builder matrix = Matrix.newBuilder().setSize(3).addAllWeights(weights);

    Sketch sketch = Sketch.of(Problem.newBuilder().setMatrix(matrix).build(), 3);

    assertThat(sketch.directed()).isTrue();
    assertThat(pairs(sketch.edges()))
        .containsExactly(List.of(0, 1), List.of(1, 2), List.of(2, 0), List.of(2, 1));
  }

  @Test
  void edgesBetweenAllPointsAreCountedAndNotListed() {
    Problem points = Problem.newBuilder().setPoints(Points.getDefaultInstance()).build();

    assertThat(Sketch.of(points, 100_000))
        .isEqualTo(new Sketch(VertexPairs.getDefaultInstance(), 4_999_950_000L, false));
  }

  private static List<List<Integer>> pairs(VertexPairs edges) {
    return IntStream.range(0, edges.getSourcesCount())
        .mapToObj(edge -> List.of(edges.getSources(edge), edges.getTargets(edge)))
        .toList();
  }
}
