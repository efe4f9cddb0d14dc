package org.ringroute.client.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.client.read.Reading.assertRefusal;
import static org.ringroute.client.read.Reading.lines;
import static org.ringroute.client.read.Reading.problem;
import static org.ringroute.client.read.Reading.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.v1.Problem;

class MatrixTableTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ,A,B,C / A,0,5,6 / B,5,0,7.5 / C,6,7.5,0                          => A B C
          Km / from;C;a;B; / A;6;-;5; / B;7,5;5;-; / C;-;6;7,5; / ;;;;      => A B C
          C,B,A, / 6,5,0,A / 7.5,0,5,B / 0,7.5,6,C                          => A B C
          ,A,B,C,Remarks / A,0,5,6,ok / B,5,0,7.5, / C,6,7.5,0,ok           => A B C
          ,x,y,z / x,0,5,6 / y,5,0,7.5 / z,6,7.5,0                          => x y z
          A,B,C / 0,5,6 / 5,0,7.5 / 6,7.5,0                                 => A B C
          A,0,5,6 / B,5,0,7.5 / C,6,7.5,0                                   => A B C
          ,A,B,C / A,,, / B,5,, / C,6,7.5,                                  => A B C
          ,A,B,C / A,0,5,6 / B,,0,7.5 / C,,,0                               => A B C
          ,10,20,30 / 10,0,5,6 / 20,5,0,7.5 / 30,6,7.5,0                    => 10 20 30
          0,1,2 / 0,5,6 / 5,0,7.5 / 6,7.5,0                                 => 0 1 2
          0,5,6 / 5,0,7.5 / 6,7.5,0                                         => 1 2 3
          0;5;6 / 5;0;7,5 / 6;7,5;0                                         => 1 2 3
          999 5   6 / 5 999 7.5 /  6 7.5 999                                => 1 2 3
          Km from depot to stops / 0,5,6 / 5,0,7.5 / 6,7.5,0                => 1 2 3
          0 / 5,0 / 6,7.5,0                                                 => 1 2 3
          """)
  void readsTheSameWeightsInEveryFrame(String table, String labels) {
    Problem problem = problem(lines(table));

    assertThat(problem.getLabelsList()).containsExactly(labels.split(" ", -1));
    assertThat(problem.getMatrix().getWeightsList()).containsExactly(5.0, 6.0, 7.5);
    assertThat(problem.getDirected()).isFalse();
  }

  @Test
  void anAsymmetricMatrixIsDirectedAndMayLackEdges() {
    Problem problem = problem(lines(",A,B,C / A,0,1,inf / B,-,0,2 / C,3,,0"));

    assertThat(problem.getDirected()).isTrue();
    assertThat(problem.getMatrix().getWeightsList())
        .containsExactly(0.0, 1.0, NONE, NONE, 0.0, 2.0, 3.0, NONE, 0.0);
  }

  @Test
  void aTriangleStaysOneWayIfDirected() {
    Input input = read(lines(",A,B / A,0,1 / B,,0"), new ReadOptions().directed(true));

    assertThat(input.problem().getMatrix().getWeightsList()).containsExactly(0.0, 1.0, NONE, 0.0);
  }

  @Test
  void zerosAreWeightsUnlessSaidOtherwise() {
    String table = lines("0,4,0 / 4,0,5 / 0,5,0");

    Input plain = read(table);
    Input told = read(table, new ReadOptions().noEdge("0"));

    assertThat(plain.problem().getMatrix().getWeightsList()).containsExactly(4.0, 0.0, 5.0);
    assertThat(plain.warnings()).singleElement().asString().contains("--no-edge 0");
    assertThat(told.problem().getMatrix().getWeightsList()).containsExactly(4.0, NONE, 5.0);
    assertThat(told.warnings()).isEmpty();
  }

  @Test
  void aSignWithThousandsMatchesByValueOrIsRefused() {
    String table = lines("0;1;9,999,999 / 1;0;5 / 9,999,999;5;0");

    assertThat(
            read(table, new ReadOptions().noEdge("9,999,999"))
                .problem()
                .getMatrix()
                .getWeightsList())
        .containsExactly(1.0, NONE, 5.0);
    assertRefusal(() -> read(table, new ReadOptions().noEdge("1,000")))
        .contains("a fraction or thousands");
  }

  @Test
  void namesThatCountUpFromACornerOfZeroNeedAnAnswer() {
    String table = lines("0,1,2,3 / 1,0,5,6 / 2,5,0,7 / 3,6,7,0");

    assertRefusal(table).contains("--matrix-labels yes");
    assertThat(
            read(table, new ReadOptions().matrixLabels(true))
                .problem()
                .getMatrix()
                .getWeightsList())
        .containsExactly(5.0, 6.0, 7.0);
    assertThat(read(table, new ReadOptions().matrixLabels(false)).problem().getLabelsCount())
        .isEqualTo(4);
  }

  @Test
  void numbersThatCouldBeNamesNeedAnAnswer() {
    String table = lines(",5,6 / 5,,7 / 6,7,");

    assertRefusal(table).contains("--matrix-labels yes");
    assertRefusal(() -> read(",5,6", new ReadOptions().matrixLabels(true)))
        .isEqualTo("line 1: no weights follow the names");
    assertThat(
            read(table, new ReadOptions().matrixLabels(true))
                .problem()
                .getMatrix()
                .getWeightsList())
        .containsExactly(7.0);
    assertThat(
            read(table, new ReadOptions().matrixLabels(false))
                .problem()
                .getMatrix()
                .getWeightsList())
        .containsExactly(5.0, 6.0, 7.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ,A,B,C / A,0,5,6 / B,5,0,7                      => has a column "C" but no such row
          ,A,B / A,0,5 / B,5,0 / Total,5,5                => has a row "Total" but no such column
          ,A,B,C / A,0,5,6 / B,5,0,7 / C,6                => line 4: the row ends after 2 of 4 cells
          ,A,B,C / A,0 / B,5,0 / C,6                      => line 4: the row ends after 2 of 4 cells
          ,A,B,C / A,0,5,6 / B,5,0,#N/A / C,6,7,0         => line 3: the weight from "B" to "C" is "#N/A"
          ,A,B,B / A,0,5,6 / B,5,0,7 / B,6,7,0            => line 4: "B" names two vertices
          0,5,6 / 5,0,7                                   => it has 2 rows of 3 cells
          ,A,B / ,-,- / A,0,5 / B,5,0                     => line 2: a name is missing
          """)
  void namesWhatIsWrong(String table, String message) {
    assertRefusal(lines(table)).contains(message);
  }
}
