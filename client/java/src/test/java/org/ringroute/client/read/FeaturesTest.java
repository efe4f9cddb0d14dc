package org.ringroute.client.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.client.read.Reading.assertRefusal;
import static org.ringroute.client.read.Reading.edges;
import static org.ringroute.client.read.Reading.problem;
import static org.ringroute.client.read.Reading.read;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringroute.client.osm.Stop;
import org.ringroute.v1.Metric;
import org.ringroute.v1.Problem;

/** GeoJSON and GPX. A thousandth of a degree along the equator or a meridian is 111.195 m. */
class FeaturesTest {
  private static final String WAYPOINTS =
      """
      <wpt lat="50.5" lon="30.25"><time>noon</time><name>Café</name></wpt>
      <wpt lat="-12" lon="-77"><name>Mill</name><extensions><a><b/></a></extensions></wpt>
      <wpt lat="1" lon="2"><name>Mill</name></wpt>
      <wpt lat="3" lon="4"/>
      """;

  private static String feature(String type, String coordinates, String properties) {
    return "{'geometry': {'coordinates': %s, 'type': '%s'}, 'type': 'Feature', 'properties': {%s}}"
        .formatted(coordinates, type, properties);
  }

  private static String collection(String... features) {
    return ("{'type': 'FeatureCollection', 'features': [" + String.join(",", features) + "]}")
        .replace('\'', '"');
  }

  private static void assertPlaces(Problem problem) {
    assertThat(problem.getLabelsList()).containsExactly("Café", "Mill (2)", "Mill (3)", "4");
    assertThat(problem.getPoints().getMetric()).isEqualTo(Metric.METRIC_GREAT_CIRCLE);
    assertThat(problem.getPoints().getXList()).containsExactly(30.25, -77.0, 2.0, 4.0);
    assertThat(problem.getPoints().getYList()).containsExactly(50.5, -12.0, 1.0, 3.0);
  }

  @Test
  void pointsArePlaces() {
    Input input =
        read(
            collection(
                feature("Point", "[30.25, 50.5, 170]", "'Name': 'Café', 'open': {'at': [9]}"),
                feature("Polygon", "[[[0, 0], [1, 0], [0, 1], [0, 0]]]", ""),
                feature("MultiPoint", "[[-77, -12], [2, 1]]", "'Name': 'Mill'"),
                feature("Point", "[4, 3]", "'Name': null")));

    assertPlaces(input.problem());
    assertThat(input.warnings()).anyMatch(said -> said.startsWith("ignored 1 of the features"));
  }

  @Test
  void linesAreCutWhereTheyShareAPosition() {
    Problem problem =
        problem(
            collection(
                feature(
                    "LineString", "[[0, 0], [0.001, 0], [0.002, 0], [0.003, 0]]", "'name': 'Elm'"),
                feature(
                    "LineString", "[[0.002, 0], [0.002, 0.001]]", "'oneway': -1, 'required': true"),
                feature("LineString", "[[0.0005, -0.001], [0.0005, 0.001]]", ""),
                feature("Point", "[0.002, 0]", "'name': 'X'")));

    assertThat(edges(problem))
        .isEqualTo(
            "streets: 0,0-X 222.39, X-0,0.003 111.195, 0.001,0.002>X 111.195!,"
                + " -0.001,0.0005-0.001,0.0005 222.39");
    assertThat(problem.getStreetMap().getNamesList()).containsExactly("Elm", "Elm", "", "");
    assertThat(problem.getStreetMap().getPointCountsList()).containsExactly(1, 0, 0, 0);
    assertThat(problem.getStreetMap().getXList()).containsExactly(0.001);
    assertThat(problem.getStreetMap().getMetres()).isTrue();
    assertThat(problem.getPositions().getXList()).startsWith(0.0, 0.002, 0.003);
  }

  @Test
  void onlyTheSameLineFromItsOtherEndIsTheSameStreet() {
    String north = feature("LineString", "[[0, 0], [300, 400], [600, 0]]", "");

    assertThat(
            edges(
                problem(
                    collection(
                        north, feature("LineString", "[[600, 0], [300, 400], [0, 0]]", "")))))
        .isEqualTo("0,0-600,0 1000");
    assertThat(
            edges(
                problem(
                    collection(
                        north, feature("LineString", "[[600, 0], [300, -400], [0, 0]]", "")))))
        .isEqualTo("streets: 0,0-600,0 1000, 600,0-0,0 1000");
  }

  @Test
  void aChosenWeightIsSharedByLength() {
    String text =
        collection(
            feature("LineString", "[[0, 500], [1, 500], [4, 500]]", "'time': 8"),
            feature(
                "LineString", "[[1, 500], [1, 502]]", "'time': 1.234, 'junction': 'roundabout'"));

    assertThat(read(text).warnings()).anyMatch(said -> said.contains("--column weight=TITLE"));
    assertThat(
            edges(read(text, new ReadOptions().columns(Map.of(Column.WEIGHT, "Time"))).problem()))
        .isEqualTo("streets: 0,500-1,500 2, 1,500-4,500 6, 1,500>1,502 1.234");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>>",
      quoteCharacter = '`',
      textBlock =
          """
          'junction': 'circular'                                        =>> 0,500>4,500 4
          'junction': 'roundabout', 'ONEWAY': null                      =>> 0,500>4,500 4
          'junction': 'roundabout', 'one_way': -1                       =>> 4,500>0,500 4
          'highway': 'motorway'                                         =>> 0,500>4,500 4
          'highway': 'motorway', 'oneway': 'no'                         =>> 0,500-4,500 4
          'tags': {'oneway': 'yes'}                                     =>> 0,500>4,500 4
          'other_tags': '\\'lit\\'=>\\'no\\',\\'oneway\\'=>\\'-1\\'' =>> 4,500>0,500 4
          """)
  void directionIsReadAsExportsOfAMapStateIt(String properties, String edge) {
    String text = collection(feature("LineString", "[[0, 500], [4, 500]]", properties));

    assertThat(edges(problem(text))).isEqualTo(edge);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          'DIR_TRAVEL': 'FT'  => if "DIR_TRAVEL" says which edges are one-way, add --column oneway
          'highway': 'steps'  => every line is open, whatever its highway and access
          'weight': 3         => each line weighs its property "weight" and not its length
          """)
  void warnsOfAPropertyThatMayMeanMore(String properties, String warning) {
    Input input = read(collection(feature("LineString", "[[0, 0], [1, 0]]", properties)));

    assertThat(input.warnings()).singleElement().asString().startsWith(warning);
  }

  @Test
  void theMembersOfACollectionShareTheirFeaturesProperties() {
    String feature =
        """
        {'type': 'Feature', 'geometry': {'type': 'GeometryCollection', 'geometries': [
          {'type': 'LineString', 'coordinates': [[0, 500], [1, 500]]},
          {'type': 'Point', 'coordinates': [1, 500]},
          {'type': 'LineString', 'coordinates': [[1, 500], [4, 500]]}]},
         'properties': {'name': 'Elm', 'oneway': true, 'required': true, 'cost': 8}}
        """;

    assertThat(edges(problem(collection(feature)))).isEqualTo("0,500>Elm 2!, Elm>4,500 6!");
  }

  @Test
  void warnsOfADeadEndThatTouchesAnotherLine() {
    String high = feature("LineString", "[[0, 0], [0.002, 0]]", "");
    String touching = feature("LineString", "[[0.001, 0.001], [0.001, 0.000001]]", "");
    String apart = feature("LineString", "[[0.001, 0.001], [0.001, 0.0001]]", "");

    assertThat(read(collection(high, touching)).warnings())
        .singleElement()
        .asString()
        .startsWith("a line ends at 0.000001,0.001, on or beside another");
    assertThat(read(collection(high, apart)).warnings()).isEmpty();
  }

  @Test
  void aFileOfStopsSaysWhatItLeavesOut() {
    String schools =
        collection(
            feature("Point", "[30, 50]", "'name': 'East'"),
            feature("Polygon", "[[[0, 0], [1, 0], [0, 1], [0, 0]]]", "'name': 'West'"));
    var warnings = new ArrayList<String>();

    assertThat(
            new ProblemReader()
                .readStops(new ByteArrayInputStream(schools.getBytes(ISO_8859_1)), warnings::add))
        .containsExactly(new Stop("East", 50, 30));
    assertThat(warnings).singleElement().asString().startsWith("--stops: ignored 1 of the");
  }

  @Test
  void aLineThatIsTurnedRoundKeepsItsShape() {
    Problem problem =
        problem(
            collection(
                feature("LineString", "[[0, 0], [1, 0], [2, 1], [3, 0]]", "'oneway': '-1'")));

    assertThat(problem.getEdges().getSourcesList()).containsExactly(1);
    assertThat(problem.getStreetMap().getXList()).containsExactly(2.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          LineString => [[0, 0]]          => 'a': 1           => feature 1: a line needs two
          LineString => [[0, 0], [1]]     => 'a': 1           => is not what GeoJSON has there
          LineString => [[0, 0], [1, 1]]  => 'oneway': 'hmm'  => feature 1: "hmm" does not say
          Circle     => [0, 0]            => 'a': 1           => feature 1: "Circle" is no geometry
          Polygon    => []                => 'a': 1           => has no points and no lines
          """)
  void namesWhatIsWrongWithGeoJson(String type, String at, String properties, String message) {
    assertRefusal(collection(feature(type, at, properties))).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<gpx>",
        "<?xml version='1.0' encoding='ISO-8859-1'?><!-- saved -->\n<gpx version='1.0' creator='a'>",
        "<gpx version='1.1' xmlns='http://www.topografix.com/GPX/1/1'><metadata><time/></metadata>"
      })
  void waypointsArePlaces(String start) {
    String gpx = start + WAYPOINTS + "<trk><trkseg><trkpt lat='0' lon='0'/></trkseg></trk></gpx>";

    assertPlaces(problem(gpx));
    assertPlaces(read(gpx.getBytes(ISO_8859_1), new ReadOptions()).problem());
  }

  @Test
  void thePointsOfARouteStandInForWaypoints() {
    assertPlaces(problem("<gpx><rte>" + WAYPOINTS.replace("wpt", "rtept") + "</rte></gpx>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <gpx><wpt lat='91' lon='0'/></gpx>                        => line 1: lat is "91"
          <gpx><wpt lat='1' lon='2,5'/></gpx>                       => line 1: lon is "2,5"
          <gpx><wpt lat='1' lon='2'/>                               => malformed or cut off
          <gpx><trk/></gpx>                                         => a track is no list of stops
          <!DOCTYPE gpx [<!ENTITY e SYSTEM 'pom.xml'>]><gpx>&e;</gpx> => has a DOCTYPE
          <?xml version='1.0'?><kml/>                               => neither GPX nor
          """)
  void namesWhatIsWrongWithGpx(String text, String message) {
    assertRefusal(text).contains(message);
  }

  @Test
  void refusesGpxPastItsLimits() {
    String gpx = "<gpx>" + WAYPOINTS + "</gpx>";

    assertRefusal(() -> read(gpx, new ReadOptions().maxMessageBytes(800)))
        .contains("GPX are over the limit of 200");
    assertRefusal("<gpx>" + "<a>".repeat(5000)).contains("nested more than 100 deep");
  }
}
