package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final Path PAPER = Run.EXAMPLES.resolve("paper-search.csv");
  private static final Path STREETS = Run.EXAMPLES.resolve("bus-streets.csv");
  private static final Path BOWTIE = Path.of("src/test/resources/cases/bowtie.csv");

  @TempDir Path folder;

  @Test
  void printsThePapersRouteForAPerson() {
    Run run = Run.of("solve", PAPER, "--start", "2");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .startsWith(PAPER + ": OPTIMAL\n  cost      79\n")
        .containsAnyOf("2 → 6 → 5 → 1 → 4 → 3 → 2", "2 → 3 → 4 → 1 → 5 → 6 → 2");
  }

  @Test
  void printsTheFixedFieldsAsJson() {
    Run run = Run.of("solve", "--json", Run.EXAMPLES.resolve("request.json"));

    assertThat(run.json().keySet())
        .containsExactly(
            "file", "status", "cost", "lower_bound", "tour", "nodes", "seconds", "legs", "totals");
    assertThat(run.out()).contains("\"cost\":79,\"lower_bound\":79,");
    assertThat(run.tour()).containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6");
  }

  @Test
  void goesOnAfterABadFileAndEndsWithTheWorstCode() {
    Run run = Run.of("solve", "--json", BOWTIE, "missing.csv", PAPER);

    List<JsonObject> lines = run.out().lines().map(Run::parse).toList();
    assertThat(lines.get(0).get("cost").isJsonNull()).isTrue();
    assertThat(lines.get(1).keySet()).containsExactly("file", "error");
    assertThat(lines.get(2).get("cost").getAsInt()).isEqualTo(79);
    assertThat(run.err()).contains("ringroute: missing.csv: cannot read: no such file or folder\n");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void explainsInfeasibilityAndSuggestsAWalk() {
    Run run = Run.of("solve", BOWTIE);

    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out())
        .contains("INFEASIBLE", "--shape walk")
        .containsPattern("reason .*\\bC\\b");
  }

  @Test
  void streamsEventsAsJson() {
    Run run = Run.of("solve", PAPER, "--progress", "json");

    List<JsonObject> events = run.err().lines().map(Run::parse).toList();
    assertThat(events)
        .allSatisfy(
            event ->
                assertThat(event.keySet()).contains("cost", "lower_bound", "nodes", "open_nodes"));
    assertThat(events.get(events.size() - 1).toString())
        .contains("\"event\":\"result\"", "\"cost\":79,");
  }

  @Test
  void flagsRequireEdgesAsAColumnDoes() throws IOException {
    String edges = Files.readString(PAPER).replaceAll(",(required|true|false)", "");
    Path plain = Files.writeString(folder.resolve("plain.csv"), edges);
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), "1,5\n2,6\n");

    Run run = Run.of("solve", "--json", plain, "--required", pairs, "--require", "3:4");

    assertThat(run.json().get("cost").getAsInt()).isEqualTo(79);
  }

  @Test
  void aWalkVisitsOnlyWhatItMust() {
    Run run = Run.of("solve", "--json", BOWTIE, "--shape", "walk", "--visit", "A", "--start", "A");

    assertThat(run.json().get("cost").getAsInt()).isEqualTo(26);
    assertThat(run.tour()).startsWith("A", "C").endsWith("C").hasSize(5);
  }

  @Test
  void aSavedRouteStartsTheNextSolve() {
    Path legs = folder.resolve("legs.csv");
    Run first = Run.of("solve", "--json", STREETS, "--output", legs);

    Run second = Run.of("solve", "--json", STREETS, "--initial-tour", legs, "--progress", "json");

    assertThat(legs).content().contains("\n12,", "," + first.json().get("cost") + ",");
    assertThat(
            second
                .err()
                .lines()
                .map(Run::parse)
                .map(event -> event.get("cost"))
                .filter(cost -> !cost.isJsonNull()))
        .containsOnly(first.json().get("cost"));
  }

  @Test
  void doesNotOverwriteItsInput() throws IOException {
    Path copy = Files.copy(PAPER, folder.resolve("copy.csv"));

    Run run = Run.of("solve", copy, "--output", folder.resolve("./copy.csv"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(copy).hasSameTextualContentAs(PAPER);
  }

  @Test
  void labelsCannotSteerTheTerminal() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "from,to,weight\nA,B\u001b[2J,1\nA,C,1\n");

    for (String shape : List.of("cycle", "path")) {
      Run run = Run.of("solve", file, "--shape", shape);

      assertThat(run.out() + run.err()).doesNotContain("\u001b").contains("B\\u001b[2J");
    }
  }

  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          --require 1:9          => --require: no vertex is named "9"
          --require 1:3          => required
          --end 2                => --end: a cycle has no end
          --visit none           => add --shape walk
          --time-limit -1        => --time-limit: -1.0 is not a number above 0
          --gap NaN              => --gap: NaN is not a number
          --threads many         => 'many' is not an int
          --engine fast          => "fast" is not auto, little or branch-cut
          --encoding klingon     => "klingon" is unknown
          --output route.pdf     => must end in .tour, .csv, .json, .geojson or .svg
          --output route.geojson => GeoJSON needs latitudes and longitudes
          --server localhost     => "localhost" is not HOST:PORT
          --server 127.0.0.1:65536 => --server: the port 65536 is above 65535
          --tls                  => add --server HOST:PORT
          --time-limt 5          => --time-limit
          """)
  void namesABadFlag(String flags, String message) {
    Run run = Run.of((Object[]) ("solve " + PAPER + " " + flags).split(" ", -1));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void anOutputWithoutARouteTellsNoneFoundFromNoneExisting() {
    Path file = folder.resolve("route.csv");
    Path ring = Run.EXAMPLES.resolve("ring200.tsp");
    Run early = Run.of("solve", ring, "--time-limit", "1e-9", "--output", file);
    Run never = Run.of("solve", "src/test/resources/cases/bowtie.csv", "--output", file);

    assertThat(early.code()).isEqualTo(4);
    assertThat(early.err())
        .contains("no route has been found, though one may exist, so " + file + " was not written")
        .doesNotContain("there is no route");
    assertThat(never.err()).contains("there is no route, so " + file + " was not written");
    assertThat(file).doesNotExist();
  }

  @Test
  void theWalkThroughOfTheManualHolds() {
    assertThat(Run.of("solve", STREETS).out()).contains("cost      16.4\n");
    assertThat(Run.of("solve", STREETS, "--require=Station:Market").out())
        .contains("no way through School", "conflict  Market:Town hall, Station:Market\n");
    assertThat(Run.of("solve", STREETS, "--require=Station:Market", "--shape=walk").out())
        .contains("cost      17\n");
    assertThat(Run.of("solve", STREETS, "--shape=walk", "--visit=Station,Hospital").out())
        .contains("cost      12.8\n");
  }

  @Test
  void aFileInPlaceOfACommandIsToldTheCommands() {
    Run run = Run.of("streets.csv");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err())
        .contains("\"streets.csv\" is no command; begin with one of solve, verify, reduce");
    assertThat(Run.of("jobs").err()).contains("Usage: ringroute jobs", "submit");
  }

  @Test
  void reducePrintsItsStepsAndTheOnlyRoute() {
    Path file = Run.EXAMPLES.resolve("paper-reduction.csv");

    assertThat(Run.of("reduce", file).out())
        .contains("SOLVED", "15 vertices, 24 edges, 6 required", "step 1", "cost      15");
    assertThat(Run.of("reduce", "--json", file).tour()).hasSize(15);
    assertThat(Run.of("reduce", BOWTIE).code()).isEqualTo(3);
  }
}
