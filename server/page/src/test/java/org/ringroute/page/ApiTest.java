package org.ringroute.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ringroute.page.PageServer.at;
import static org.ringroute.page.PageServer.json;

import com.google.common.hash.Hashing;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.client.RingrouteClient;
import org.ringroute.client.Solving;
import org.ringroute.service.access.Access;
import org.ringroute.v1.Engine;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Options;
import org.ringroute.v1.Points;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;

/** The endpoints, as curl would use them. */
@Timeout(300)
class ApiTest {
  /** A square with both diagonals. */
  private static final String SQUARE =
      "from,to,weight\na,b,1\nb,c,2\nc,d,3\nd,a,4\na,c,10\nb,d,20\n";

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

  @Test
  void fileIsSolvedAsJobAndDownloaded() throws IOException {
    String file = Files.readString(Path.of("../../client/examples/paper-search.csv"));
    JsonObject last = page.end(page.post("/api/solves?name=paper.csv", file));
    String path = "/api/solves/" + at(last, "id");

    assertThat(at(last, "name")).isEqualTo("paper.csv");
    assertThat(at(last, "attached")).isEqualTo("false");
    assertThat(at(last, "result.status")).isEqualTo("STATUS_OPTIMAL");
    assertThat(at(last, "result.tour.cost")).isEqualTo("79.0");
    assertThat(json(page.get(path))).isEqualTo(last);
    assertThat(at(json(page.get(path + "/result")), "cost")).isEqualTo("79");
    assertThat(page.get(path + "/result?format=tour").body()).contains("TOUR_SECTION");
    assertThat(page.get(path + "/result?format=geojson").statusCode()).isEqualTo(400);
    assertThat(page.get(path + "/result?format=pdf").statusCode()).isEqualTo(400);
    assertThat(json(page.get(path + "/graph")).get("required").toString())
        .isEqualTo("{\"sources\":[0,1,5],\"targets\":[3,4,2]}");

    assertThat(page.delete(path).statusCode()).isEqualTo(200);
    assertThat(page.get(path).statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 10.0",
    "require=a:c, 34.0",
    "require=a:c&require=a:d, 36.0",
    "shape=path, 6.0",
    "shape=path&start=b&end=c, 8.0",
    "shape=walk&visit=none&require=a:b, 2.0",
    "shape=walk&require-all, 44.0",
    "shape=walk&visit=none&require=a:b&u-turns=3, 8.0",
    "shape=walk&visit=none&require=a:b&u-turns=dead-ends, 10.0",
    "no-edge=4, 34.0",
    "shape=path&directed&start=c, 8.0",
    "shape=path&directed=true&start=c, 8.0",
    "shape=path&directed=false&start=c&end=b, 8.0",
  })
  void parametersChangeTheProblemAsTheFlagsDo(String query, String cost) {
    assertThat(at(page.end(page.post("/api/solves?" + query, SQUARE)), "result.tour.cost"))
        .isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource({
    "paper, STATUS_OPTIMAL, 6",
    "bus, STATUS_OPTIMAL, 12",
    "ring, STATUS_OPTIMAL, 200",
    "impossible, STATUS_INFEASIBLE, 12"
  })
  void examplesEndAsTheyPromise(String example, String status, String vertices) {
    JsonObject last = page.end(page.post("/api/solves?example=" + example, ""));

    assertThat(at(last, "result.status")).isEqualTo(status);
    assertThat(at(json(page.get("/api/solves/" + at(last, "id") + "/graph")), "vertices"))
        .isEqualTo(vertices);
  }

  @Test
  void largeExampleHasRouteThroughAllItsTowns() {
    JsonObject last = page.end(page.post("/api/solves?example=towns&gap=50", ""));
    JsonObject tour = last.getAsJsonObject("result").getAsJsonObject("tour");

    assertThat(tour.getAsJsonArray("vertices")).hasSize(2000);
    assertThat(at(last, "reduced.before.requiredEdges")).isEqualTo("40");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape=ring | shape: \"ring\" is none of cycle, path, walk",
        "start=z | start: ",
        "time-limit=soon | time-limit: \"soon\" is not a number",
        "time-limit=-1 | time_limit_seconds",
        "end=a | end",
        "visit=none | visit: only a walk",
        "encoding=klingon | encoding: \"klingon\"",
        "timelimit=5 | there is no parameter \"timelimit\"",
        "u-turns=5 | u-turns: only a walk",
        "column=weight | is not ROLE=TITLE",
        "column=colour=red | column: \"colour\" is none of from, to",
        "from=0123 | not both",
        "from=0123&directed | directed: it says how to read a file",
        "example=bus | not both",
        "name=%ff | not percent-encoded UTF-8",
      })
  void badParameterIsNamed(String query, String cause) {
    HttpResponse<String> answer = page.post("/api/solves?" + query, SQUARE);

    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(at(json(answer), "error")).contains(cause);
  }

  @Test
  void badFileIsRefusedWithItsLine() {
    HttpResponse<String> answer = page.post("/api/solves", SQUARE + "a,e,far\n");

    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(at(json(answer), "error")).contains("line 8", "far");
  }

  @Test
  void downloadWithoutRouteTellsNoneFoundFromNoneExisting() {
    assertThat(refusalOfTour("example=impossible")).startsWith("there is no route;");
    assertThat(refusalOfTour("example=ring&time-limit=1e-9"))
        .startsWith("no route has been found, though one may exist;");
  }

  private static String refusalOfTour(String query) {
    JsonObject last = page.end(page.post("/api/solves?" + query, ""));
    return at(json(page.get("/api/solves/" + at(last, "id") + "/result?format=tour")), "error");
  }

  @Test
  void serversLimitsHold() throws IOException {
    HttpResponse<String> tooMany = page.post("/api/solves?example=crowd", "");
    assertThat(tooMany.statusCode()).isEqualTo(400);
    assertThat(at(json(tooMany), "error"))
        .contains(Integer.toString(PageServer.MAX_VERTICES), "--max-vertices");

    HttpResponse<String> tooLarge = postPacked(" ".repeat(2 * PageServer.MAX_MESSAGE_BYTES + 1));
    assertThat(tooLarge.statusCode()).isEqualTo(413);
    assertThat(at(json(tooLarge), "error")).contains("--max-message");
    assertThat(at(page.end(postPacked(SQUARE)), "result.tour.cost")).isEqualTo("10.0");
  }

  @Test
  void largestFileThatTheMemoryAllowsIsSolved(@TempDir Path own) throws IOException {
    try (PageServer small = new PageServer(own, Access.LOOPBACK_ONLY, 16 << 20)) {
      int most = json(small.get("/api/server")).get("maxFileBytes").getAsInt();
      String file = SQUARE + "\n".repeat(most - SQUARE.length());

      assertThat(at(small.end(small.post("/api/solves", file)), "result.tour.cost"))
          .isEqualTo("10.0");
    }
  }

  @Test
  void repeatedSubmissionWithKeyIsOneJob() {
    String first = at(json(page.post("/api/solves", SQUARE, "Idempotency-Key", "k")), "id");

    assertThat(at(json(page.post("/api/solves", SQUARE, "Idempotency-Key", "k")), "id"))
        .isEqualTo(first);
    assertThat(page.post("/api/solves?shape=path", SQUARE, "Idempotency-Key", "k").statusCode())
        .isEqualTo(409);
  }

  @Test
  void wrongPathOrMethodIsSaidSo() {
    assertThat(page.get("/api/solves/0123").statusCode()).isEqualTo(404);
    assertThat(page.get("/api/nothing").statusCode()).isEqualTo(404);
    assertThat(page.get("/nothing.js").statusCode()).isEqualTo(404);
    assertThat(page.get("/api/solves/0123/stop").headers().firstValue("Allow")).contains("POST");
    assertThat(page.get("/api/events?page-token=x").statusCode()).isEqualTo(400);
  }

  @Test
  void attachedSolveIsListedFollowedAndStopped() {
    try (RingrouteClient client = RingrouteClient.connect("127.0.0.1:" + page.server.port());
        Stream<JsonObject> lists = page.follow("/api/events")) {
      Solving solving = client.prepare(endless());
      CompletableFuture<Result> call = CompletableFuture.supplyAsync(() -> solving.run(e -> {}));
      JsonObject listed =
          lists
              .flatMap(list -> list.getAsJsonArray("solves").asList().stream().limit(1))
              .map(solve -> solve.getAsJsonObject())
              .filter(solve -> solve.has("name") && at(solve, "name").equals("endless"))
              .findFirst()
              .orElseThrow();
      String path = "/api/solves/" + at(listed, "id");
      assertThat(at(listed, "attached")).isEqualTo("true");
      assertThat(page.get(path + "/result").statusCode()).isEqualTo(409);

      List<JsonObject> told = new ArrayList<>();
      try (Stream<JsonObject> events = page.follow(path + "/events")) {
        Iterator<JsonObject> lines = events.iterator();
        while (told.size() < 3 || told.stream().noneMatch(line -> line.has("tour"))) {
          told.add(lines.next());
        }
        page.post(path + "/stop", "");
        lines.forEachRemaining(told::add);
      }

      Result result = call.join();
      JsonObject last = told.remove(told.size() - 1);
      assertThat(result.getLimit()).isEqualTo(Limit.LIMIT_STOPPED);
      assertThat(at(last, "result.tour.cost")).isEqualTo("" + result.getTour().getCost());
      assertThat(last.getAsJsonArray("history")).isNotEmpty();
      assertThat(told.stream().filter(line -> line.has("tour")).map(line -> at(line, "tour.cost")))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void proofOfJobIsDownloaded() {
    JsonObject proved = page.end(page.post("/api/solves?proof", SQUARE));
    String path = "/api/solves/" + at(proved, "id") + "/proof";
    String plain = at(page.end(page.post("/api/solves", SQUARE)), "id");

    byte[] proof = page.send("GET", path, new byte[0], BodyHandlers.ofByteArray()).body();

    assertThat(Hashing.sha256().hashBytes(proof)).hasToString(at(proved, "result.proof.sha256"));
    assertThat(page.get("/api/solves/" + plain + "/proof").statusCode()).isEqualTo(409);
  }

  @Test
  void onlyTheLatestEndedAttachedSolvesAreKept() {
    Problem.Builder triangle = Problem.newBuilder().setPoints(points(3));
    try (RingrouteClient client = RingrouteClient.connect("127.0.0.1:" + page.server.port())) {
      for (int i = 0; i <= AttachedSolves.MOST_ENDED; i++) {
        client.solve(triangle.setName("triangle " + i + ".").build());
      }
    }

    assertThat(page.get("/api/solves").body())
        .doesNotContain("triangle 0.")
        .contains("triangle 1.", "triangle " + AttachedSolves.MOST_ENDED + ".");
  }

  @Test
  void streamsAreCappedAndReadersThatLeaveFreeTheirPlaces() {
    List<HttpResponse<Stream<String>>> open = new ArrayList<>();
    do {
      open.add(page.send("GET", "/api/events", new byte[0], BodyHandlers.ofLines()));
    } while (open.get(open.size() - 1).statusCode() == 200 && open.size() <= Streams.MOST_STREAMS);

    assertThat(open.get(open.size() - 1).statusCode()).isEqualTo(429);
    assertThat(page.get("/readyz").statusCode()).isEqualTo(200);
    open.forEach(stream -> stream.body().close());
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> page.get("/api/solves/0/events").statusCode() == 404);
  }

  private static HttpResponse<String> postPacked(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return page.send("POST", "/api/solves", packed.toByteArray(), BodyHandlers.ofString());
  }

  /** Far beyond the paper's engine. */
  private static SolveRequest endless() {
    return SolveRequest.newBuilder()
        .setProblem(Problem.newBuilder().setName("endless").setPoints(points(120)))
        .setOptions(Options.newBuilder().setEngine(Engine.ENGINE_LITTLE).setThreads(1))
        .build();
  }

  private static Points.Builder points(int count) {
    Random random = new Random(1);
    Points.Builder points = Points.newBuilder();
    for (int i = 0; i < count; i++) {
      points.addX(random.nextInt(1000)).addY(random.nextInt(1000));
    }
    return points;
  }
}
