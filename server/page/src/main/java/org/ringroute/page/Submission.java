package org.ringroute.page;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ringroute.client.BadInputException;
import org.ringroute.client.Labels;
import org.ringroute.client.internal.OverLimit;
import org.ringroute.client.internal.TurnRules;
import org.ringroute.client.osm.MapRequest;
import org.ringroute.client.read.Input;
import org.ringroute.client.read.ProblemReader;
import org.ringroute.client.read.ReadOptions;
import org.ringroute.v1.Options;
import org.ringroute.v1.Problem;
import org.ringroute.v1.ProblemOrBuilder;
import org.ringroute.v1.Shape;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Turns;

/** Makes a request of what a caller sent: a problem, the files that add to it, and parameters. */
final class Submission {
  private static final List<String> ROLES =
      List.of(Upload.PROBLEM, "required", "positions", "turns", "stops", "area", "initial-tour");

  /** What an extract is read with, since the reader adds and splits vertices for it. */
  private static final List<String> BUILT_INTO_MAP = List.of("start", "end", "turns", "u-turns");

  private static final String NEEDS_EXTRACT =
      "it is part of reading a map, so send the extract again";

  private static final String PACKED_TOO_WELL =
      "the file unpacks to more than the page allows for its size; send it as CSV or .osm, which may be gzip, or use the command";

  private final Query query;
  private final boolean limitedBySize;
  private final ReadOptions options;
  private final ProblemReader reader;
  private final Map<String, Upload> files = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Sorts the files of a request.
   *
   * @param limitedBySize whether the largest request is below the server's, for the files' size
   */
  Submission(Query query, List<Upload> uploads, int maxMessageBytes, boolean limitedBySize) {
    this.limitedBySize = limitedBySize;
    this.query = query;
    options = query.readOptions().maxMessageBytes(maxMessageBytes);
    reader = new ProblemReader(options);
    List<Upload> unsorted = uploads.stream().filter(f -> f.role.equals(Upload.PROBLEM)).toList();
    uploads.stream().filter(file -> !unsorted.contains(file)).forEach(this::add);
    (unsorted.size() > 1 ? Companions.sort(unsorted, reader) : unsorted).forEach(this::add);
  }

  /**
   * Reads it all.
   *
   * @param stored finds the request of an earlier solve by its id
   */
  Input read(Function<String, SolveRequest> stored) throws IOException {
    try {
      return readAll(stored);
    } catch (BadInputException e) {
      // The readers' advice is --max-message, which is then not what stands in the way.
      throw limitedBySize && e.getCause() instanceof OverLimit
          ? new BadInputException(PACKED_TOO_WELL)
          : e;
    }
  }

  private Input readAll(Function<String, SolveRequest> stored) throws IOException {
    MapRequest map = mapRequest();
    String earlier = query.earlier();
    SolveRequest.Builder request = earlier == null ? fresh(map) : again(earlier, stored);
    Problem.Builder problem = request.getProblemBuilder();
    Labels labels = Labels.of(problem.build());
    with("required", in -> warnings.addAll(reader.require(in, problem)));
    query.applyTo(problem, labels);
    if (map.wasUsed() || (earlier != null && isOfExtract(problem))) {
      checkOnMap(problem);
    } else {
      with("positions", in -> problem.setPositions(reader.readPositions(in, labels)));
      query.applyItineraryTo(problem, labels);
      with("turns", in -> addTurns(in, problem));
    }
    Options.Builder search = request.getOptionsBuilder();
    query.applyTo(search);
    with(
        "initial-tour",
        in -> withoutRoute(search).mergeFrom(reader.readStart(in, problem.build())));
    return new Input(request.build(), warnings);
  }

  private MapRequest mapRequest() {
    MapRequest map = query.mapRequest();
    with("area", in -> map.area(reader.readArea(in)));
    with("stops", in -> map.stops(reader.readStops(in, warnings::add)));
    Upload turns = files.get("turns");
    if (turns != null) {
      map.turns(nodes -> readTurns(turns, nodes));
    }
    return map;
  }

  private SolveRequest.Builder fresh(MapRequest map) throws IOException {
    Upload file = files.get(Upload.PROBLEM);
    String id = query.example();
    if (id != null && file != null) {
      throw new BadInputException("send a file or name an example, not both");
    }
    Example example = id == null ? null : Example.named(id);
    if (example == Example.STREETS && Stream.of("cover", "street", "stops").noneMatch(this::has)) {
      map.cover(List.of("all"));
    }
    ProblemReader onMap = new ProblemReader(options.map(map));
    Input input =
        example != null
            ? example.read(onMap)
            : file != null
                ? onMap.read(file.open(), file.name)
                : onMap.read(InputStream.nullInputStream(), "");
    warnings.addAll(input.warnings());
    return input.request().toBuilder();
  }

  private SolveRequest.Builder again(String id, Function<String, SolveRequest> stored) {
    if (has(Upload.PROBLEM) || has("example")) {
      throw new BadInputException("from: send a problem or name an earlier solve, not both");
    }
    refuse(List.of("stops", "area"), NEEDS_EXTRACT);
    SolveRequest.Builder request = stored.apply(id).toBuilder();
    if (isOfExtract(request.getProblem())) {
      refuse(BUILT_INTO_MAP, NEEDS_EXTRACT);
    }
    withoutRoute(request.getOptionsBuilder()); // It may be no route of the changed problem.
    return request;
  }

  private void checkOnMap(Problem.Builder problem) {
    if (problem.getShape() != Shape.SHAPE_WALK) {
      throw new BadInputException("shape: a route on a map is a walk");
    }
    refuse(List.of("visit", "positions"), "a map has its own places; use --stops");
  }

  private void addTurns(InputStream in, Problem.Builder problem) {
    TurnRules.check(problem);
    TurnRules.add(problem, reader.readTurns(in, problem.build()));
  }

  private static boolean isOfExtract(ProblemOrBuilder problem) {
    return problem.getStreetMap().getCredit().equals(MapRequest.CREDIT);
  }

  private static Options.Builder withoutRoute(Options.Builder options) {
    return options.clearInitialTour().clearInitialEdges().clearInitialReversed();
  }

  private void add(Upload file) {
    if (!ROLES.contains(file.role)) {
      throw new BadInputException(
          "there is no part \"" + file.role + "\"; there are " + String.join(", ", ROLES));
    }
    Upload other = files.put(file.role, file);
    if (other != null) {
      throw new BadInputException(
          "%s: both %s and %s are meant for it; send one"
              .formatted(file.role, other.name, file.name));
    }
  }

  private boolean has(String name) {
    return query.has(name) || files.containsKey(name);
  }

  private void refuse(List<String> names, String why) {
    for (String name : names) {
      if (has(name)) {
        throw new BadInputException(name + ": " + why);
      }
    }
  }

  /** Reads the file with a role, if there is one. */
  private void with(String role, Consumer<InputStream> read) {
    Upload file = files.get(role);
    if (file != null) {
      try {
        read.accept(file.open());
      } catch (BadInputException e) {
        throw file.blame(e);
      }
    }
  }

  private Turns readTurns(Upload file, Problem nodes) {
    try {
      return reader.readTurns(file.open(), nodes);
    } catch (BadInputException e) {
      throw file.blame(e);
    }
  }
}
