package org.ringroute.client.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.client.read.Reading.assertRefusal;
import static org.ringroute.client.read.Reading.lines;
import static org.ringroute.client.read.Reading.problem;
import static org.ringroute.client.read.Reading.read;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringroute.v1.Metric;
import org.ringroute.v1.Points;
import org.ringroute.v1.Problem;

class PointTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "City,Latitude,Longitude / Kyiv,50.450,30.52 / Lima,-12.046,-77",
        "lng;lat;name / 30,52;50.450°;Kyiv / -77;-12.046;Lima",
        "stop_id,stop_name,stop_lat,stop_lon / 8,Kyiv,50.45,30.52 / 9,Lima,-12.046,-77",
        "Місто,lat,lon / Kyiv,50.45,30.52 / Lima,-12.046,-77"
      })
  void readsPlacesOnTheEarth(String table) {
    Problem problem = problem(lines(table));

    assertThat(problem.getLabelsList()).containsExactly("Kyiv", "Lima");
    assertThat(problem.getPoints().getMetric()).isEqualTo(Metric.METRIC_GREAT_CIRCLE);
    assertThat(problem.getPoints().getXList()).containsExactly(30.52, -77.0);
    assertThat(problem.getPoints().getYList()).containsExactly(50.45, -12.046);
  }

  @Test
  void numbersPointsThatHaveNoNames() {
    Problem problem = problem(lines("z,Y,X / 3,2,1 / 6,5,4"));

    assertThat(problem.getLabelsList()).containsExactly("1", "2");
    assertThat(problem.getPoints().getMetric()).isEqualTo(Metric.METRIC_EUCLIDEAN);
    assertThat(problem.getPoints().getXList()).containsExactly(1.0, 4.0);
    assertThat(problem.getPoints().getZList()).containsExactly(3.0, 6.0);
  }

  @Test
  void aChosenColumnPicksAmongTwoKindsOfCoordinates() {
    String table = lines("x,y,lat,lon / 1,2,3,4");

    assertRefusal(table).contains("--column lat=TITLE");
    Input input = read(table, new ReadOptions().columns(Map.of(Column.LAT, "lat")));
    assertThat(input.problem().getPoints().getYList()).containsExactly(3.0);
  }

  @Test
  void openingHoursAreNotTakenForEdges() {
    String table = lines("name,x,y,start,end,duration / A,1,2,9,17,5");

    assertRefusal(table).contains("both edges and points");
    assertThat(
            read(table, new ReadOptions().columns(Map.of(Column.X, "x"))).problem().getLabelsList())
        .containsExactly("A");
    assertThat(
            read(table, new ReadOptions().columns(Map.of(Column.FROM, "start")))
                .problem()
                .getLabelsList())
        .containsExactly("9", "17");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          name,x,y / A,1,2 / B,1,2 / A,3,4     => line 4: "A" already names the point on line 2
          name,x,y / A,1,2 / Total,1,2         => line 3: "Total" looks like a row of totals
          name,x,y / A,1,                      => line 2: column "y" is empty
          name,x,y / ,1,2                      => line 2: column "name" is empty
          name,x,y / A,1,5,2,5                 => line 2: "5" lies beyond
          name,lat,lon / A,120.5,30            => line 2: column "lat" holds "120.5", which is beyond 90
          name,x,y                             => line 1: no points follow
          """)
  void namesWhatIsWrong(String table, String message) {
    assertRefusal(lines(table)).contains(message);
  }

  @Test
  void readsAHundredThousandPoints() {
    String rows =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "p" + i + "," + i + ",1.5\n")
            .collect(Collectors.joining());

    Points points = problem("name,x,y\n" + rows).getPoints();

    assertThat(points.getXCount()).isEqualTo(100_000);
    assertThat(points.getX(99_999)).isEqualTo(99_999);
  }
}
