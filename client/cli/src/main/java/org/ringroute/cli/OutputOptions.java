package org.ringroute.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.Printable;
import org.ringroute.client.write.OutputFile;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that write a route and its proof to files. Without them, its methods do nothing. */
final class OutputOptions {
  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Also write the route as .gpx, .csv, .geojson, .svg, .json or .tour. Repeatable.")
  private List<Path> paths = new ArrayList<>();

  @Mixin ProofOptions proof = new ProofOptions();

  private final Map<Path, OutputFile> outputs = new LinkedHashMap<>();

  boolean isWanted() {
    return !paths.isEmpty();
  }

  /** Refuses, before any work, a file that cannot hold the routes or that is one of the inputs. */
  void open(int routes, Stream<Path> inputs) {
    List<Path> read = isWanted() || proof.isWanted() ? inputs.toList() : List.of();
    for (Path path : paths) {
      Flags.apply(
          "--output " + path,
          path,
          target -> {
            checkTarget(target, "routes", routes, read);
            outputs.put(target, new OutputFile(target));
          });
    }
    proof.open(
        target -> {
          checkTarget(target, "proofs", routes, read);
          Path whole = target.toAbsolutePath().normalize();
          if (paths.stream()
              .anyMatch(path -> isSameFile(path.toAbsolutePath().normalize(), whole))) {
            throw new BadInputException("this is an --output too");
          }
        });
  }

  private static void checkTarget(Path target, String contents, int solves, List<Path> inputs) {
    if (solves > 1) {
      throw new BadInputException(
          "one file cannot hold the " + contents + " of " + solves + " inputs");
    }
    if (inputs.stream().anyMatch(input -> isSameFile(input, target))) {
      throw new BadInputException("this would overwrite an input");
    }
  }

  /** Refuses a problem whose route a file's format cannot show. */
  void check(Problem problem) {
    outputs.forEach((path, file) -> Flags.apply("--output " + path, file, to -> to.check(problem)));
  }

  /** Writes every file that it can. */
  Exit save(Report report, String file, Problem solved, Result result) {
    Exit exit = Exit.SUCCESS;
    for (Map.Entry<Path, OutputFile> output : outputs.entrySet()) {
      try {
        if (!output.getValue().write(file, solved, result)) {
          report.warning(
              file, Printable.noRoute(result) + ", so " + output.getKey() + " was not written");
        }
      } catch (IOException e) {
        String message = new BadInputException("cannot write " + output.getKey(), e).getMessage();
        exit = new Failure(Exit.FAILURE, String.valueOf(message)).print(report.err());
      }
    }
    return exit;
  }

  private static boolean isSameFile(Path one, Path another) {
    try {
      return Files.isSameFile(one, another);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
