package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Doing what the refusal of a large file says gets past it. */
@Timeout(300)
class LimitAdviceTest {
  /** More than one MiB of a request allows, and fewer than two do. */
  private static final int VERTICES = 17_000;

  @TempDir Path folder;

  static Stream<Arguments> formats() {
    return Stream.of(
        Arguments.of("points", "x,y\n" + rows(v -> v + ",0")),
        Arguments.of("edges", "from,to\n" + rows(v -> v + "," + (v % VERTICES + 1))),
        Arguments.of("bare edges", rows(v -> "v" + v + " v" + (v % VERTICES + 1) + " 1")),
        Arguments.of("NetworkX", rows(v -> v + " " + (v % VERTICES + 1) + " {}")),
        Arguments.of("DIMACS", "p sp " + VERTICES + " 1\na 1 2 3\n"),
        Arguments.of("JSON", "{\"edges\": {\"vertexCount\": " + VERTICES + "}}"),
        Arguments.of(
            "TSPLIB",
            "TYPE: TSP\nDIMENSION: %s\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n%s"
                .formatted(VERTICES, rows(v -> v + " " + v + " 0"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("formats")
  void tooManyVertices(String format, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(format), text);

    assertThat(Run.of("reduce", file, "--max-message=1").err())
        .contains(
            "vertices are over the limit of 16384; raise --max-message, which allows 16384 for each MiB",
            "--max-vertices");
    Run advised = Run.of("reduce", file, "--max-message=2", "--json");
    assertThat(advised.json().getAsJsonObject("before").get("vertices").getAsInt())
        .isEqualTo(VERTICES);
  }

  /** The heap of the tests is too small for so many, which is then the only limit in the way. */
  @Test
  void theCommandsOwnSolverHasNoLimitOnVerticesBehindTheReaders() throws IOException {
    Path file =
        Files.writeString(folder.resolve("wide"), "{\"edges\": {\"vertexCount\": 30000000}}");

    assertThat(Run.of("solve", file).err()).contains("over the limit of 1048576; raise");
    assertThat(Run.of("solve", file, "--max-message=1832").err())
        .contains("a larger heap, as in RINGROUTE_JAVA_OPTS=-Xmx")
        .doesNotContain("vertices", "--max-message");
  }

  @Test
  void noFlagIsAdvisedWhereNoneHelps() throws IOException {
    Path file = Files.writeString(folder.resolve("vast"), "p sp 40000000 1\na 1 2 3\n");

    assertThat(Run.of("solve", file).err())
        .contains("over the limit of 33538048, and no setting allows more")
        .doesNotContain("--max-message");
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.rangeClosed(1, VERTICES).mapToObj(row).collect(Collectors.joining("\n"));
  }
}
