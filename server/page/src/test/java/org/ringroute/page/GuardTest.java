package org.ringroute.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.page.PageServer.at;
import static org.ringroute.page.PageServer.json;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.client.Credentials;
import org.ringroute.client.RingrouteClient;
import org.ringroute.service.access.Access;
import org.ringroute.v1.Points;
import org.ringroute.v1.Problem;

/** Tokens, other sites and other names, on a server with two tokens. */
@Timeout(300)
class GuardTest {
  private static final String AUTHORIZATION = "Authorization";
  private static final String BUSES = "Bearer secret-of-the-buses";
  private static final String TRAMS = "Bearer secret-of-the-trams";

  @TempDir static Path folder;
  private static PageServer page;

  @BeforeAll
  static void start() throws IOException {
    Path tokens = folder.resolve("tokens");
    Files.writeString(tokens, "buses secret-of-the-buses\ntrams secret-of-the-trams\n");
    page = new PageServer(folder, new Access(null, null, null, tokens, false));
  }

  @AfterAll
  static void stop() {
    page.close();
  }

  @Test
  void endpointsNeedTokenAndThePageItselfDoesNot() {
    assertThat(page.get("/api/solves").statusCode()).isEqualTo(401);
    assertThat(page.post("/api/solves?example=paper", "").statusCode()).isEqualTo(401);
    assertThat(page.get("/api/events", AUTHORIZATION, BUSES + "?").statusCode()).isEqualTo(401);
    assertThat(at(json(page.get("/api/server", AUTHORIZATION, BUSES)), "caller"))
        .isEqualTo("buses");
    assertThat(page.get("/").body()).contains("<title>Ringroute</title>");
  }

  @Test
  void tokenSeesNeitherJobsNorAttachedSolvesOfAnother() {
    HttpResponse<String> submitted =
        page.post("/api/solves?example=paper", "", AUTHORIZATION, BUSES);
    page.end(submitted, AUTHORIZATION, BUSES);
    Points points = Points.newBuilder().addX(0).addX(3).addX(3).addY(0).addY(0).addY(4).build();
    Credentials buses = Credentials.NONE.withToken("secret-of-the-buses");
    try (var client = RingrouteClient.connect("127.0.0.1:" + page.server.port(), buses)) {
      client.solve(Problem.newBuilder().setPoints(points).build());
    }
    var own = json(page.get("/api/solves", AUTHORIZATION, BUSES)).getAsJsonArray("solves");

    assertThat(own)
        .extracting(solve -> at(solve.getAsJsonObject(), "attached"))
        .contains("true", "false");
    assertThat(page.get("/api/solves", AUTHORIZATION, TRAMS).body()).startsWith("{\"solves\":[]");
    for (var solve : own) {
      String path = "/api/solves/" + at(solve.getAsJsonObject(), "id");
      assertThat(page.post(path + "/stop", "", AUTHORIZATION, TRAMS).statusCode()).isEqualTo(404);
      assertThat(page.delete(path, AUTHORIZATION, TRAMS).statusCode()).isEqualTo(404);
      for (String part : List.of("", "/events", "/graph", "/result")) {
        assertThat(page.get(path + part, AUTHORIZATION, TRAMS).statusCode()).isEqualTo(404);
        assertThat(page.get(path + part, AUTHORIZATION, BUSES).statusCode()).isEqualTo(200);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, Origin, http://localhost:8080, true",
    "routes.example, Origin, https://routes.example, true",
    "[::1]:8080, Origin, http://[::1]:8080, true",
    "192.0.2.7:8080, Sec-Fetch-Site, same-origin, true",
    "localhost:8080, Origin, http://localhost:3000, false",
    "localhost:8080, Origin, https://other.example, false",
    "localhost:8080, Origin, null, false",
    "localhost:8080, Sec-Fetch-Site, cross-site, false",
    "localhost:8080, Sec-Fetch-Site, same-site, false",
    "other.example:8080, Origin, http://other.example:8080, false",
    "127.0.0.1.other.example, Sec-Fetch-Site, same-origin, false",
  })
  void onlyThePagesOwnSiteMayCall(String host, String header, String value, boolean allowed) {
    String[] headers = {AUTHORIZATION, BUSES, "Host", host, header, value};

    assertThat(page.get("/api/solves", headers).statusCode()).isEqualTo(allowed ? 200 : 403);
    assertThat(page.post("/api/solves/0/stop", "", headers).statusCode())
        .isEqualTo(allowed ? 404 : 403);
  }

  @Test
  void unknownNameGetsNoPageButStillMetrics() {
    assertThat(page.get("/", "Host", "ringroute-1").body()).contains("ringroute-1", "--page-host");
    assertThat(page.get("/metrics", "Host", "ringroute-1").statusCode()).isEqualTo(200);
  }

  @Test
  void pageMayLoadOnlyItsOwnFilesAndCannotBeFramed() {
    assertThat(page.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
  }
}
