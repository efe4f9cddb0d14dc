package org.ringroute.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.page.PageServer.at;
import static org.ringroute.page.PageServer.json;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.service.access.Access;

/** Streets, the files that come with them, and earlier solves, as curl would send them. */
@Timeout(300)
class SubmissionTest {
  private static final Path WORKBOOK =
      Path.of("../../client/cli/src/test/resources/cases/matrix.xlsx");
  private static final String STREETS =
      """
      from,to,cost,reverse_cost,required,street
      Depot,Mill,400,,yes,Mill Lane
      Hill,Mill,120,300,no,Steep Road
      Hill,Depot,250,250,no,
      """;
  private static final String PLACES =
      "name,lat,lon\nHill,50.002,8.001\nMill,50,8.004\nDepot,50,8\nPond,51,9\n";
  private static final String TURNS = "from,via,to,cost\nMill,Hill,Depot,20\n";
  private static final String WALK = "/api/solves?shape=walk";

  @TempDir static Path folder;
  private static PageServer page;

  @BeforeAll
  static void start() throws IOException {
    page = new PageServer(folder, Access.LOOPBACK_ONLY);
  }

  @AfterAll
  static void stop() {
    page.close();
  }

  private static JsonObject graph(JsonObject solve) {
    return json(page.get("/api/solves/" + at(solve, "id") + "/graph"));
  }

  private static void assertRefused(HttpResponse<String> answer, int status, String... words) {
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(at(json(answer), "error")).contains(words);
  }

  @Test
  void graphTellsTheWaysAndNamesOfStreetsAndTheTourTheirPlaces() {
    JsonObject last = page.end(page.post("/api/solves?start=Depot", STREETS));

    JsonObject tour = last.getAsJsonObject("result").getAsJsonObject("tour");
    assertThat(tour.get("legEdges")).hasToString("[0,1,2]");
    assertThat(tour.get("legReversed")).hasToString("[false,true,false]");
    JsonObject streets = graph(last).getAsJsonObject("streets");
    assertThat(streets.get("ways")).hasToString("[1,3,3]");
    assertThat(streets.get("required")).hasToString("[0]");
    assertThat(streets.get("names")).hasToString("[\"Mill Lane\",\"Steep Road\",\"\"]");
  }

  @Test
  void filesThatComeTogetherFindTheirRolesInAnyOrder() {
    JsonObject last =
        page.end(
            page.postForm(WALK, "file", "a", TURNS, "file", "b", PLACES, "file", "c", STREETS));

    assertThat(at(last, "name")).isEqualTo("c");
    assertThat(at(last, "result.tour.cost")).isEqualTo("970.0");
    assertThat(graph(last).get("x")).hasToString("[8.0,8.004,8.001]");
    HttpResponse<String> track = page.get("/api/solves/" + at(last, "id") + "/result?format=gpx");
    assertThat(track.body()).contains("lat=\"50.0020000\"");
  }

  @Test
  void partsAreNamedAfterTheirFlags() {
    HttpResponse<String> answer =
        page.postForm(
            WALK + "&column=weight=Minutes",
            "file",
            "roads.csv",
            "from,to,Minutes,Toll\na,b,1,7\nb,c,2,7\nc,a,9,7\n",
            "required",
            "must.csv",
            "c,a\n",
            "turns",
            "turns.csv",
            "from,via,to,cost\na,b,c,inf\nc,b,a,0.5\n");

    assertThat(at(page.end(answer), "result.tour.cost")).isEqualTo("12.5");
  }

  @Test
  void filesThatDoNotFitAreRefusedByName() {
    String few = "name,lat,lon\nMill,50,8\nDepot,50,8.1\n";

    assertRefused(page.postForm(WALK, "file", "a", STREETS, "file", "b", STREETS), 409, "one at");
    assertRefused(page.postForm(WALK, "file", "a", PLACES, "file", "b", PLACES), 409, "one at");
    assertRefused(
        page.postForm(WALK, "file", "a.csv", STREETS, "file", "b.csv", few),
        400,
        "b.csv gives a.csv neither",
        "no point is named \"Hill\"");
    assertRefused(
        page.postForm(WALK, "file", "a.csv", STREETS + "x,y,far,1,no,\n", "file", "b.csv", PLACES),
        400,
        "a.csv: line 5");
    assertRefused(
        page.postForm("/api/solves", "file", "a", STREETS, "turns", "t.csv", TURNS),
        400,
        "turns: t.csv: only a walk");
    assertRefused(
        page.postForm(WALK, "file", "a", STREETS, "file", "b", TURNS + "Mill,Hil,Mill,5\n"),
        400,
        "nor turns (line 3");
    assertRefused(page.postForm(WALK, "map", "a", STREETS), 400, "there is no part \"map\"");
    assertRefused(page.postForm(WALK, "turns", "a", TURNS, "turns", "b", TURNS), 400, "a and b");
    assertRefused(
        page.post(WALK, "--cut\r\n", "Content-Type", "multipart/form-data; boundary=cut"),
        400,
        "no whole multipart form");
  }

  @Test
  void filesShareOneLimit() {
    String half = STREETS + "\n".repeat(PageServer.MAX_MESSAGE_BYTES - STREETS.length());
    String whole = half + "\n".repeat(PageServer.MAX_MESSAGE_BYTES);

    assertThat(page.postForm(WALK, "file", "a", whole).statusCode()).isEqualTo(201);
    assertRefused(
        page.postForm(WALK, "file", "a", half, "required", "b", half + "\n"), 413, "bytes");
  }

  @Test
  void earlierSolveIsSolvedAgainWithWhatIsChanged() {
    String spur = STREETS + "Mill,Pond,10,10,no,\n";
    JsonObject cycle =
        page.end(page.postForm("/api/solves", "file", "town", spur, "positions", "b", PLACES));
    String again = WALK + "&from=" + at(cycle, "id");

    JsonObject walk = page.end(page.post(again, ""));

    assertThat(at(cycle, "result.infeasibility.walkPossible")).isEqualTo("true");
    assertThat(at(walk, "name")).isEqualTo("town");
    assertThat(at(walk, "result.tour.cost")).isEqualTo("970.0");
    assertThat(graph(walk).get("x")).isEqualTo(graph(cycle).get("x"));
    assertThat(at(page.end(page.postForm(again, "turns", "t", TURNS)), "result.tour.cost"))
        .isEqualTo("990.0");
    assertThat(page.post("/api/solves?from=0123", "").statusCode()).isEqualTo(404);
  }

  @Test
  void routeThatWasDownloadedIsStartedFrom() {
    String id = at(page.end(page.post(WALK, STREETS)), "id");
    String route = page.get("/api/solves/" + id + "/result?format=legs").body();

    HttpResponse<String> answer =
        page.postForm(WALK, "file", "a", STREETS, "initial-tour", "b", route);

    assertThat(at(json(answer), "progress.cost")).isEqualTo("950.0");
  }

  @Test
  void jobOnAnExtractKeepsWhatItsDownloadsNeedOverRestart(@TempDir Path own) throws IOException {
    String path;
    try (PageServer first = new PageServer(own, Access.LOOPBACK_ONLY)) {
      HttpResponse<String> answer =
          first.postForm(
              "/api/solves?cover=residential&start=Station&u-turns=30",
              "file",
              "stops.csv",
              example("town-stops.csv"),
              "file",
              "town.osm",
              example("town.osm"),
              "file",
              "north.geojson",
              example("town-north.geojson"));
      JsonObject last = first.end(answer);
      assertThat(at(last, "result.status")).isEqualTo("STATUS_OPTIMAL");
      path = "/api/solves/" + at(last, "id");
    }
    try (PageServer second = new PageServer(own, Access.LOOPBACK_ONLY)) {
      JsonObject graph = json(second.get(path + "/graph"));
      assertThat(at(graph, "town")).isEqualTo("true");
      assertThat(graph.getAsJsonArray("stops")).hasSize(4);
      assertThat(graph.getAsJsonObject("streets").getAsJsonArray("x")).isNotEmpty();
      assertThat(second.get(path + "/result?format=gpx").body())
          .contains("<trkpt", "Station", "OpenStreetMap");
      assertThat(second.get(path + "/result?format=csv").body()).contains("Mill Lane", "left");
    }
  }

  @Test
  void warningsAboutTheStopsReachTheCaller() throws IOException {
    String stops =
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "geometry": {"type": "Point", "coordinates": [-30.00006, 39.99993]}},
          {"type": "Feature",
           "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [0, 1], [1, 1], [0, 0]]]}}]}
        """;

    HttpResponse<String> answer =
        page.postForm(
            "/api/solves?cover=all", "file", "a", example("town.osm"), "stops", "b", stops);

    assertThat(json(answer).get("warnings").toString()).contains("--stops: ignored 1 of the");
  }

  @Test
  void mapTakesOnlyWhatFitsIt() throws IOException {
    String town = example("town.osm");
    String again =
        "/api/solves?from=" + at(page.end(page.post("/api/solves?example=streets", "")), "id");

    assertRefused(page.post("/api/solves", town), 400, "--cover", "--street", "--stops");
    assertRefused(page.post("/api/solves?cover=all&shape=cycle", town), 400, "is a walk");
    assertRefused(page.post("/api/solves?cover=all&visit=none", town), 400, "visit: a map has");
    assertRefused(page.post("/api/solves?profile=bike", STREETS), 400, "--profile is for");
    assertRefused(page.post(again + "&u-turns=5", ""), 400, "u-turns: ", "send the extract again");
    assertRefused(page.postForm(WALK, "file", "a", town, "file", "b", town), 409, "one at a time");
    assertThat(at(page.end(page.post(again + "&gap=1", "")), "name")).contains("Every street");
    assertThat(page.post("/api/solves?profile=foot&street=River+Path", town).statusCode())
        .isEqualTo(201);
  }

  @Test
  void extractMayBeLargerThanOtherFiles(@TempDir Path own) throws IOException {
    try (PageServer small = new PageServer(own, Access.LOOPBACK_ONLY, 4 << 20)) {
      String padding = "\n".repeat(json(small.get("/api/server")).get("maxFileBytes").getAsInt());
      String town = example("town.osm") + padding;

      assertThat(small.postForm("/api/solves?cover=all", "file", "a", town).statusCode())
          .isEqualTo(201);
      assertRefused(small.postForm(WALK, "file", "a", STREETS + padding), 413, "--max-memory");
    }
  }

  @Test
  void fullServerTellsOnlyFilesThatCouldFitToTryAgain(@TempDir Path own) throws IOException {
    try (PageServer small = new PageServer(own, Access.LOOPBACK_ONLY, 4 << 20);
        var unused = small.memory.reserve(small.memory.capacity())) {
      String padding = "\n".repeat(json(small.get("/api/server")).get("maxFileBytes").getAsInt());

      assertRefused(small.post(WALK, STREETS), 429, "try again");
      assertRefused(small.post(WALK, STREETS + padding), 413, "--max-memory");
    }
  }

  @Test
  void workbookIsReadWithinTheMemoryThatItMayUnpackTo(@TempDir Path own) throws IOException {
    byte[] book = Files.readAllBytes(WORKBOOK);

    assertThat(at(page.end(send(page, "", book)), "result.status")).isEqualTo("STATUS_OPTIMAL");
    assertRefused(send(page, "?sheet=Costs", book), 400, "no sheet is named \"Costs\"");
    try (PageServer small = new PageServer(own, Access.LOOPBACK_ONLY, 3 << 20)) {
      assertThat(json(small.get("/api/server")).get("maxFileBytes").getAsInt())
          .isGreaterThan(book.length);
      assertRefused(send(small, "", book), 413, "larger heap");
    }
  }

  @Test
  void workbookThatUnpacksTooFarIsNotAdvisedAFlagThatWouldNotHelp(@TempDir Path own)
      throws IOException {
    var book = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(Files.newInputStream(WORKBOOK));
        var out = new ZipOutputStream(book)) {
      for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        in.transferTo(out);
        out.write(" ".repeat(1 << 20).getBytes(UTF_8));
      }
    }

    assertRefused(send(page, "", book.toByteArray()), 400, "raise --max-message");
    try (PageServer roomy = new PageServer(own, Access.LOOPBACK_ONLY, 1 << 30, 64 << 20)) {
      assertRefused(send(roomy, "", book.toByteArray()), 400, "for its size; send it as CSV");
    }
  }

  /** But for the limits that are the server's. */
  @Test
  void everyFlagThatReadersRecommendHasField() throws IOException {
    Pattern flag = Pattern.compile("(?<=[ \"(]--)[a-z][a-z-]+");
    Pattern text = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");
    Set<String> flags = new TreeSet<>();
    try (Stream<Path> sources = Files.walk(Path.of("../../client/java/src/main"))) {
      for (Path source : sources.filter(path -> path.toString().endsWith(".java")).toList()) {
        text.matcher(Files.readString(source))
            .results()
            .flatMap(literal -> flag.matcher(literal.group()).results())
            .forEach(found -> flags.add(found.group()));
      }
    }
    flags.removeAll(List.of("max-message", "max-vertices"));

    String form = page.get("/").body();
    assertThat(flags)
        .contains("column", "cover", "sheet")
        .allSatisfy(name -> assertThat(form).contains("name=\"" + name + "\""));
  }

  private static HttpResponse<String> send(PageServer server, String query, byte[] file) {
    return server.send("POST", "/api/solves" + query, file, BodyHandlers.ofString());
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../../client/examples", name));
  }
}
