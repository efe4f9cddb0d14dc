package org.ringroute.client.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.client.read.Reading.assertRefusal;
import static org.ringroute.client.read.Reading.edges;
import static org.ringroute.client.read.Reading.lines;
import static org.ringroute.client.read.Reading.problem;
import static org.ringroute.client.read.Reading.read;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.v1.Problem;

/** What other tools write: DIMACS, NetworkX, OSRM and GTFS. */
class ExportsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          c a "road / p sp 3 2 / c / a 1 2 7 /  / a 3 1 2.5            => 1>2 7, 3>1 2.5
          p edge 3 2 / e 1 2 / e 2 3 4                                 => 1-2 1, 2-3 4
          # roads / 3 2 47 / 3 4 7.5 / 2 4 1e3 / 4 1 2                 => 3-2 47, 3-4 7.5, 2-4 1000, 4-1 2
          from,to,required / A,B,✅ / B,C,☐                            => A-B 1!, B-C 1
          A,B,4 / B,C,5 / C,A,1                                        => A-B 4, B-C 5, C-A 1
          0 1 / 1 2 / 2 3 / 3 0                                        => 0-1 1, 1-2 1, 2-3 1, 3-0 1
          a b {} / b c {}                                              => a-b 1, b-c 1
          (0, 0) (0, 1) {'weight': np.float64(1.234)}                  => (0, 0)-(0, 1) 1.234
          a b {'ids': [1, 2], 'name': "O'Neil, {x}", 'length': 3, 'oneway': True} => a>b 3
          """)
  void readsGraphs(String text, String edges) {
    assertThat(edges(problem(lines(text)))).isEqualTo(edges);
  }

  @Test
  void saysThatRowsWithoutTitlesAreTakenForEdges() {
    assertThat(read(lines("A B 4 / B C 5 / C A 1")).warnings())
        .containsExactly("no row has titles, so each is read as an edge: from, to, weight");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          p sp 3 2 / a 1 2 7                       => line 1: the file should have 2 edges, but has 1
          p sp 3 1 / a 1 4 7                       => line 2: "4" is no vertex
          p sp 3 1 / a 1 2                         => line 2: "a 1 2" is no edge
          p max 3 1                                => of kind "max" are not read
          p sp 999999999 1                         => vertices are over the limit
          BZh91AY&SY                               => packed, but not by gzip
          a b {'weight': 1} / b c {}               => line 2: column "weight" is empty
          a b {'weight': 1} / b c {'weight': 2     => line 2: "b c {'weight': 2" is not two names
          1 2 9 / 2 3 4 / 3 1 7 / 4 2 8            => add a row of titles
          1.5 2.5 / 2.5 3.5 / 3.5 1.5              => add a row of titles
          0 0 / 0 1 / 1 1 / 1 0                    => add a row of titles
          {"code": "NoTable", "message": "no"}     => a reply with the error "NoTable"
          {"durations": [[0, 1, 2], [1, 0, 2]]}    => sources are not its destinations
          {"durations": [[7, 1], [3, 2]]}          => sources are not its destinations
          {"durations": [[0, "far"], [1, 0]]}      => is not what OSRM's table has there
          {"durations": [[0]], "sources": [{"location": [1, 2]}], "destinations": [{"location": [1, 3]}]} => sources are not
          """)
  void namesWhatIsWrong(String text, String message) {
    assertRefusal(lines(text)).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"'from,to', 'a,b'", "# none, a b {}", "# none, a b 1", "p sp 2 1, a 1 2 3"})
  void refusesMoreEdgesThanTheLimit(String first, String row) {
    String text = first + "\n" + (row + "\n").repeat(101);

    assertRefusal(() -> read(text, new ReadOptions().maxMessageBytes(1200)))
        .startsWith("101 or more edges are over the limit of 100");
  }

  @Test
  void readsOsrmsTable() {
    String places = "[{\"name\": \"\", \"location\": [30, 50]}, {\"location\": [31, 51]}]";
    String reply =
        """
        {"code": "Ok", "distances": [[0, 9], [9, 0]], "destinations": %1$s,
         "durations": [[0, 1.5], [null, 0]], "sources": %1$s}
        """
            .formatted(places);

    Input input = read(reply);
    var distances = new ReadOptions().columns(Map.of(Column.WEIGHT, "distances"));

    assertThat(input.problem().getMatrix().getWeightsList())
        .containsExactly(0.0, 1.5, Square.MISSING, 0.0);
    assertThat(input.problem().getPositions().getYList()).containsExactly(50.0, 51.0);
    assertThat(input.warnings()).singleElement().asString().endsWith("--column weight=distances");
    assertThat(read(reply, distances).problem().getMatrix().getWeightsList()).containsExactly(9.0);
  }

  @Test
  void gtfsStopsMayShareAName() {
    Problem problem =
        problem(
            """
            stop_id,stop_name,stop_lat,stop_lon,location_type
            s,Mill,1,1,1
            s1,Mill,2,2,0
            n,,,,3
            7,Park,3,3,
            s2,Mill,4,4,0
            """);

    assertThat(problem.getLabelsList()).containsExactly("Mill (s1)", "Park", "Mill (s2)");
    assertThat(problem.getPoints().getXList()).containsExactly(2.0, 3.0, 4.0);
    assertRefusal(lines("id,name,x,y / 1,A,0,0 / 1,A,1,1")).contains("already names the point");
  }
}
