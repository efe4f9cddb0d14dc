package org.ringroute.service.translate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.TextFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Tour;

/** The tours that pass are those of every other test; these are the ones that must not. */
class TourCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SQUARE                                    | 0,1,2   | 1,1,5   | 7  | too few vertices
          SQUARE                                    | 0,1,0,1 | 1,1,1,1 | 4  | misses a vertex
          SQUARE                                    | 0,1,2,4 | 1,1,1,1 | 4  | leaves the graph
          SQUARE                                    | 0,1,2,3 | 1,1,1,1 | 3  | sum of its legs
          SQUARE                                    | 0,1,2,3 | 1,1,1   | 3  | lacks a leg
          SQUARE                                    | 0,2,1,3 | 1,1,1,1 | 4  | no edge of that weight
          SQUARE directed: true                     | 3,2,1,0 | 1,1,1,1 | 4  | no edge of that weight
          SQUARE start: 1                           | 0,1,2,3 | 1,1,1,1 | 4  | starts elsewhere
          SQUARE shape: SHAPE_PATH                  | 0,1,2,3 | 1,1,1,1 | 4  | wrong shape
          SQUARE required { sources: 2 targets: 0 } | 0,1,2,3 | 1,1,1,1 | 4  | misses a required edge
          SQUARE shape: SHAPE_WALK visit { vertices: 3 }                        | 0,1 | 1,1 | 2 | misses a vertex
          edges { sources: [0,0] targets: [1,1] weights: [1,2] required: [f,t] } | 0,1 | 1,1 | 2 | misses a required edge
          matrix { size: 3 weights: [1,2,inf] }             | 0,1,2 | 1,0,2 | 3 | no edge of that weight
          matrix { size: 3 weights: [0,1,9, 9,0,1, 1,9,0] } | 2,1,0 | 1,1,1 | 3 | no edge of that weight
          """)
  void refuses(String problem, String vertices, String legs, int cost, String fault)
      throws Exception {
    Problem request = Messages.request(problem, "").getProblem();
    int size = ProblemSize.of(request, 10).vertices();
    ScaledGraph graph =
        request.hasEdges()
            ? WeightReader.read(request.getEdges(), size, 100)
            : WeightReader.read(request.getMatrix(), 100);
    String text =
        "closed: true vertices: [%s] leg_weights: [%s] cost: %s".formatted(vertices, legs, cost);
    Tour tour = TextFormat.parse(text, Tour.class);

    assertThatThrownBy(() -> new TourCheck(request, size, graph).verify(tour))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(fault);
  }
}
