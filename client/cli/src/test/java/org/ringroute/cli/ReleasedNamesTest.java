package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ringroute.service.NetworkServer;
import org.ringroute.service.access.Access;
import picocli.CommandLine;

/** Names that scripts rely on. A release may add to these lists, and never takes from them. */
class ReleasedNamesTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/released-flags.csv")
  void flagsStay(String commands, String flags) {
    for (String path : commands.split("\\|", -1)) {
      CommandLine command = new CommandLine(new Main());
      for (String name : path.split(" ", -1)) {
        command = Objects.requireNonNull(command.getSubcommands().get(name), path);
      }

      assertThat(command.getCommandSpec().optionsMap()).as(path).containsKeys(flags.split(" ", -1));
    }
  }

  @Test
  void fieldsOfEventsStay() {
    Run run = Run.of("solve", Run.EXAMPLES.resolve("paper-search.csv"), "--progress", "json");

    assertThat(Run.parse(run.err().lines().findFirst().orElseThrow()).keySet())
        .containsAll(
            words(
                "file event sequence seconds cost lower_bound gap_percent nodes open_nodes"
                    + " nodes_per_second replicas"));
  }

  @Test
  void fieldsOfAReductionAndAnInfeasibilityStay() {
    var json = Run.of("reduce", "--json", "src/test/resources/cases/bowtie.csv").json();

    assertThat(json.keySet())
        .containsAll(words("file verdict steps before after cost tour reason"));
    assertThat(json.getAsJsonObject("before").keySet())
        .containsAll(words("vertices edges required_edges"));
    assertThat(json.getAsJsonObject("infeasibility").keySet())
        .containsAll(
            words("obstacle vertices edges steps conflict conflict_minimal walk_possible"));
  }

  @Test
  void fieldsOfARouteOnStreetsAndOfItsProofStay() {
    JsonObject json =
        Run.of(
                "solve",
                Run.EXAMPLES.resolve("town.osm"),
                "--cover=all",
                "--u-turns=5",
                "--json",
                "--proof",
                folder.resolve("town.proof"))
            .json();

    assertThat(json.keySet())
        .containsAll(
            words("file status cost lower_bound tour nodes seconds legs totals credit proof"));
    assertThat(json.getAsJsonArray("legs"))
        .flatMap(leg -> leg.getAsJsonObject().keySet())
        .containsAll(words("weight edge reversed serves turn_weight street"));
    assertThat(json.getAsJsonObject("totals").keySet())
        .containsAll(words("required repeated not_required turns"));
    assertThat(json.getAsJsonObject("proof").keySet()).containsAll(words("size_bytes sha256"));
  }

  @Test
  void fieldsOfRoundingAndOfAVerdictStay() throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), "x,y\n0,0\n1,1\n3,0\n");
    Path proof = folder.resolve("points.proof");
    JsonObject solved = Run.of("solve", file, "--proof", proof, "--json").json();
    JsonObject verdict = Run.of("verify", file, "--proof", proof, "--json").json();
    JsonObject refusal = Run.of("verify", file, "--proof", file, "--json").json();

    assertThat(solved.getAsJsonObject("rounding").keySet())
        .containsAll(words("decimal_places max_error"));
    assertThat(verdict.keySet())
        .containsAll(words("file verified status cost lower_bound tour steps seconds"));
    assertThat(verdict.getAsJsonObject("rounding").keySet()).contains("decimal_places");
    assertThat(refusal.keySet()).containsAll(words("file verified error line"));
  }

  @Test
  void fieldsOfAJobStay() throws IOException {
    try (NetworkServer server = Run.server(folder, Access.LOOPBACK_ONLY)) {
      Run run =
          Run.of(
              "jobs",
              "submit",
              Run.EXAMPLES.resolve("paper-search.csv"),
              "--json",
              "--server=127.0.0.1:" + server.port());

      assertThat(run.json().keySet())
          .containsAll(
              words(
                  "id state submitted attempts replicas max_replicas file status cost lower_bound"));
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
