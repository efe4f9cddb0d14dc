package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The proofs that each release wrote still verify, against the files that they were written for.
 */
class ReleasedProofsTest {
  /** Each line has a status, a cost, a problem's file and its flags. */
  static List<Arguments> proofs() throws IOException {
    List<Arguments> all = new ArrayList<>();
    try (Stream<Path> releases = Files.list(Path.of("src/test/resources/releases"))) {
      for (Path release : releases.sorted().toList()) {
        Files.readAllLines(release.resolve("proofs.txt"))
            .forEach(line -> all.add(Arguments.of(release, line)));
      }
    }
    return all;
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("proofs")
  void provesWhatItDid(Path release, String line) {
    List<String> words = List.of(line.split(" ", -1));
    Path file = release.resolve(words.get(2));
    List<Object> command =
        new ArrayList<>(List.of("verify", file, "--proof", file + ".proof", "--json"));
    command.addAll(words.subList(3, words.size()));

    Run run = Run.of(command.toArray());

    assertThat(run.json().get("verified")).as(run.err()).hasToString("true");
    assertThat(run.json().get("status").getAsString()).isEqualTo(words.get(0));
    assertThat(run.json().get("cost")).hasToString(words.get(1));
  }
}
