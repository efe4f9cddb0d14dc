package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringroute.v1.Problem;

/**
 * Records proofs that this release writes, with their problems, for the checkers of all later ones.
 * It runs only when it is named.
 */
class ProofRecorder {
  private static final Path EXAMPLES = Path.of("../../client/examples");

  private final List<String> index = new ArrayList<>();
  private Path release;

  @Test
  void recordProofs() throws IOException {
    release = ReleaseRecorder.newFolderIn(Path.of("../../client/cli"));

    prove(example("ring200.tsp"));
    prove(example("one-way.csv"), "--shape=path", "--start=Depot");
    prove(example("bus-streets.csv"), "--shape=walk", "--visit=Station,Hospital");
    prove(example("triangles.csv"), "--require-all");
    prove(example("town.osm"), "--cover=residential", "--u-turns=dead-ends");
    prove(json("branches", Searches.petersen(11, /* complete= */ true, new Random(1))));
    prove(json("turns", Searches.walk(5, new Random(1))));

    Files.write(release.resolve("proofs.txt"), index);
  }

  private Path example(String name) throws IOException {
    return Files.copy(EXAMPLES.resolve(name), release.resolve(name));
  }

  private Path json(String name, Problem problem) throws IOException {
    String text = JsonFormat.printer().omittingInsignificantWhitespace().print(problem);
    return Files.writeString(release.resolve(name + ".json"), text + "\n");
  }

  /** Adds a line of the status, the cost, the file and its flags. */
  private void prove(Path file, String... flags) {
    List<Object> command =
        new ArrayList<>(
            Child.ringroute("solve", file, "--proof", file + ".proof", "--json", "--threads=1"));
    command.addAll(List.of(flags));
    try (Child solve = new Child("solve", Map.of(), command)) {
      assertThat(solve.exitCode()).isIn(0, 3);
      String line = solve.output().lines().filter(l -> l.startsWith("{")).findAny().orElseThrow();
      JsonObject result = JsonParser.parseString(line).getAsJsonObject();
      index.add(
          "%s %s %s %s"
              .formatted(
                  result.get("status").getAsString(),
                  result.get("cost"),
                  file.getFileName(),
                  String.join(" ", flags))
              .strip());
    }
  }
}
