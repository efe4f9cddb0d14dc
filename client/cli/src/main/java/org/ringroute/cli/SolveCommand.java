package org.ringroute.cli;

import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringroute.client.RingrouteClient;
import org.ringroute.client.Solving;
import org.ringroute.service.EmbeddedServer;
import org.ringroute.service.solve.LiveSolve;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Solves files one after another. */
@Command(
    name = "solve",
    header = "Find the cheapest route, and prove it.",
    description = "Ctrl-C prints the best route so far.",
    footer = {
      "  ringroute solve client/examples/bus-streets.csv --require Park:Hospital --output route.svg",
      "  ringroute solve client/examples/bus-streets.csv --shape walk --visit Station,Hospital",
      "  ringroute solve client/examples/one-way.csv --shape path --start Depot",
      "  ringroute solve client/examples/town.osm --cover residential --output route.gpx",
      "  ringroute solve client/examples/ring200.tsp --time-limit 60 --gap 1 --json",
      "  ringroute solve client/examples/ring200.tsp --proof ring200.proof",
      "",
      "Exit codes: 0 a route, 1 a failure, 2 bad input, 3 infeasible, 4 none found within the limits."
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A table or workbook, TSPLIB, JSON, GeoJSON, GPX, DIMACS or an OpenStreetMap extract. May be gzip, or - for stdin.")
  private List<String> files = new ArrayList<>();

  @Mixin private ProblemOptions problem = new ProblemOptions();
  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private Report report = new Report();
  @Mixin private ProgressOptions progress = new ProgressOptions();
  @Mixin private WatchOptions watch = new WatchOptions();
  @Mixin private ServerOptions server = new ServerOptions();

  @Override
  public Integer call() throws IOException {
    Exit exit = Exit.SUCCESS;
    output.open(files.size(), Stream.concat(problem.files(), files.stream().map(Flags::path)));
    try (var interruption = new Interruption();
        var connection = server.connect();
        var unused = output.proof;
        var page = watch) {
      page.open(connection.embedded(), report.err());
      boolean anySolved = false;
      for (String file : files) {
        try {
          exit = exit.orWorse(solve(file, connection, interruption));
          anySolved = true;
        } catch (RuntimeException | OutOfMemoryError e) {
          exit = exit.orWorse(report.failure(file, Failure.of(e)));
        }
        if (interruption.happened() || report.out().checkError()) {
          break;
        }
      }
      if (anySolved) {
        page.linger(interruption, report.err());
      }
    }
    return exit.code();
  }

  private Exit solve(String file, ServerOptions.Connection connection, Interruption interruption) {
    interruption.onSignal(null);
    SolveRequest request =
        search.apply(problem.read(file, text -> report.warning(file, text)), problem.reader());
    output.check(request.getProblem());
    RingrouteClient client = connection.client();
    Solving solving =
        output.proof.isWanted()
            ? client.prepare(request, output.proof.stream())
            : client.prepare(request);
    interruption.onSignal(() -> stop(solving, connection.embedded()));
    Exit exit = Exit.SUCCESS;
    Result result;
    try (var display = progress.open(file, report.err())) {
      result = solving.run(display);
    } catch (StatusRuntimeException e) {
      Failure failure = Failure.of(e);
      result = solving.state().result(failure.message());
      if (!result.hasTour()) {
        throw e;
      }
      exit = failure.print(report.err());
    }
    exit = exit.orWorse(report.result(file, request.getProblem(), result));
    exit = exit.orWorse(output.save(report, file, request.getProblem(), result));
    return exit.orWorse(output.proof.save(report, result));
  }

  /** A cancelled call brings no proof, so a solve in this process is stopped behind its back. */
  private void stop(Solving solving, @Nullable EmbeddedServer server) {
    List<LiveSolve> live =
        server != null && output.proof.isWanted() ? server.solves().live() : List.of();
    live.forEach(solve -> solve.stop(Limit.LIMIT_STOPPED));
    if (live.isEmpty()) {
      solving.stop();
    }
  }
}
