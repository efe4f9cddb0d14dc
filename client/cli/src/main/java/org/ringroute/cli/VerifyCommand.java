package org.ringroute.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.ringroute.checker.Checker;
import org.ringroute.checker.Refusal;
import org.ringroute.checker.Verdict;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.ResultJson;
import org.ringroute.v1.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a proof file against the user's own problem. */
@Command(
    name = "verify",
    header = "Check a proof from solve --proof, without the solver.",
    description = "Give the same file, and the same flags for the problem, as for the solve.",
    footer = {
      "  ringroute verify client/examples/triangles.csv --proof client/examples/triangles.proof",
      "",
      "Exit codes: 0 the proof holds, 1 a failure, 2 bad input, 5 the proof does not hold."
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Any file that solve reads.")
  private String file = "";

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      required = true,
      description = "The proof, packed or not; or - for stdin.")
  private Path proof = Path.of("");

  @Mixin private ProblemOptions problem = new ProblemOptions();
  @Mixin private Report report = new Report();
  @Mixin private ProgressOptions progress = new ProgressOptions();

  @Override
  public Integer call() {
    try {
      if (file.equals("-") && isPiped()) {
        throw new BadInputException("the problem and the proof cannot both come from stdin");
      }
      Problem read = problem.read(file, text -> report.warning(file, text)).getProblem();
      long began = System.nanoTime();
      Verdict verdict = check(read);
      var shown = new VerdictReport(file, read, verdict, (System.nanoTime() - began) / 1e9);
      report.out().println(report.isJson() ? ResultJson.line(shown.json()) : shown.text());
      return Exit.SUCCESS.code();
    } catch (Refusal refusal) {
      return refused(refusal).code();
    } catch (RuntimeException | OutOfMemoryError e) {
      return report.failure(file, Failure.of(e)).code();
    }
  }

  private boolean isPiped() {
    return proof.toString().equals("-");
  }

  private Verdict check(Problem read) {
    try (InputStream bytes = isPiped() ? System.in : Files.newInputStream(proof);
        var watched = new CheckProgress(bytes, file, isPiped() ? 0 : Files.size(proof))) {
      watched.show(progress.style(), report.err(), Duration.ofSeconds(1));
      return Checker.check(read, watched);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + proof, e);
    } catch (UncheckedIOException e) {
      throw new BadInputException("cannot read " + proof, requireNonNull(e.getCause()));
    }
  }

  private Exit refused(Refusal refusal) {
    String why = String.valueOf(refusal.getMessage());
    if (refusal.fault() == Refusal.Fault.PROBLEM) {
      return report.failure(file, new Failure(Exit.BAD_INPUT, why));
    }
    if (refusal.fault() == Refusal.Fault.MEMORY) {
      String hint = "; " + Failure.adviceOnHeap();
      return report.failure(file, new Failure(Exit.FAILURE, proof + ": " + why + hint));
    }
    if (report.isJson()) {
      var json = ResultJson.ofError(file, why);
      json.addProperty("verified", false);
      json.addProperty("line", refusal.line());
      report.out().println(ResultJson.line(json));
    }
    return new Failure(Exit.NOT_PROVED, file + ": NOT VERIFIED: " + proof + ", " + why)
        .print(report.err());
  }
}
