package org.ringroute.client.read;

import static org.ringroute.client.internal.Printable.quote;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringroute.client.BadInputException;
import org.ringroute.client.Labels;
import org.ringroute.client.internal.Places;
import org.ringroute.client.osm.MapRequest;
import org.ringroute.client.osm.OsmReader;
import org.ringroute.client.osm.Stop;
import org.ringroute.v1.Options;
import org.ringroute.v1.Positions;
import org.ringroute.v1.Problem;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Turns;
import org.ringroute.v1.VertexPairs;

/**
 * Reads problems, and the files that add to one. The content decides the format, not the name.
 *
 * <p>Every fault is a {@link BadInputException}. Time and memory are linear in the file.
 * Thread-safe. A stream is read to its end, and left open.
 */
public final class ProblemReader {
  /** An object, or an array or a comment, so that these too are refused as JSON. */
  private static final Pattern JSON_START = Pattern.compile("\\s*+(//.*+\\s*+|\\[[\\s\\[]*+)?\\{");

  private final ReadOptions options;

  /** A reader with the default options. */
  public ProblemReader() {
    this(new ReadOptions());
  }

  /** A reader with the options as they are now. */
  public ProblemReader(ReadOptions options) {
    this.options = options.copy();
  }

  /** Reads a problem in any of the formats that docs/files.md lists, plain or gzip. */
  public Input read(Path file) {
    return parse(FileBytes.load(file, options.limits), String.valueOf(file.getFileName()));
  }

  /** As {@link #read(Path)}. The problem gets the given name unless it has its own. */
  public Input read(InputStream in, String name) {
    return parse(FileBytes.load(in, options.limits), name);
  }

  /** Reads edges of a problem from rows of two names, with or without titles. */
  public VertexPairs readPairs(Path file, Labels labels) {
    return PairList.ends(PairList.read(text(file), labels, options, warning -> {}));
  }

  /**
   * Requires the edges in such a file. Unlike a pair, a row can tell parallel edges apart.
   *
   * @return what was assumed or ignored
   */
  public List<String> require(Path file, Problem.Builder problem) {
    return require(FileBytes.load(file, options.limits), problem);
  }

  /** As {@link #require(Path, Problem.Builder)}. */
  public List<String> require(InputStream in, Problem.Builder problem) {
    return require(FileBytes.load(in, options.limits), problem);
  }

  private List<String> require(byte[] bytes, Problem.Builder problem) {
    var warnings = new LinkedHashSet<String>();
    String text = Formats.text(bytes, options, said -> warnings.add("--required: " + said));
    Labels labels = Labels.of(problem.build());
    RequiredEdges.add(PairList.read(text, labels, options, warnings::add), problem, warnings::add);
    return List.copyOf(warnings);
  }

  /** Reads turns between a problem's edges from a table with the titles from, via, to and cost. */
  public Turns readTurns(Path file, Problem problem) {
    return TurnTable.read(Table.candidates(text(file)), problem, options);
  }

  /** As {@link #readTurns(Path, Problem)}. */
  public Turns readTurns(InputStream in, Problem problem) {
    return TurnTable.read(Table.candidates(text(in)), problem, options);
  }

  /** Reads an edge of a problem from its two names with a colon between them. */
  public static VertexPairs parsePair(String pair, Labels labels) {
    var pairs = VertexPairs.newBuilder();
    PairList.addJoined(pair, labels, pairs);
    return pairs.build();
  }

  /** Reads vertices of a problem from names with commas between them, quoted as in CSV. */
  public static List<Integer> parseVertices(String names, Labels labels) {
    var vertices = new ArrayList<Integer>();
    new Table(names, ',')
        .forEachBelow(0, row -> row.cells().forEach(name -> vertices.add(labels.vertex(name))));
    return vertices;
  }

  /** Reads a route of a problem, in the form of {@code Options.initial_tour}. */
  public List<Integer> readTour(Path file, Problem problem) {
    return readStart(file, problem).getInitialTourList();
  }

  /** Reads a route as options that start from it, with the edges of its legs if it names them. */
  public Options readStart(Path file, Problem problem) {
    return TourList.start(text(file), problem, options);
  }

  /** As {@link #readStart(Path, Problem)}. */
  public Options readStart(InputStream in, Problem problem) {
    return TourList.start(text(in), problem, options);
  }

  /** Reads where to draw a problem's vertices from a table of points, which may hold others too. */
  public Positions readPositions(Path file, Labels labels) {
    return positions(FileBytes.load(file, options.limits), labels);
  }

  /** As {@link #readPositions(Path, Labels)}. */
  public Positions readPositions(InputStream in, Labels labels) {
    return positions(FileBytes.load(in, options.limits), labels);
  }

  private Positions positions(byte[] bytes, Labels labels) {
    Problem places = Formats.read(bytes, options.forPositions(), warning -> {}).getProblem();
    if (!places.hasPoints()) {
      throw new BadInputException("this is no table of points");
    }
    Positions points = Places.of(places);
    Labels known = Labels.of(places);
    var positions = Positions.newBuilder().setGeographic(points.getGeographic());
    for (int vertex = 0; vertex < labels.count(); vertex++) {
      int point = known.find(labels.name(vertex));
      if (point == Labels.NONE) {
        throw new BadInputException("no point is named " + quote(labels.name(vertex)));
      }
      positions.addX(points.getX(point)).addY(points.getY(point));
    }
    return positions.build();
  }

  /** Reads the text of an area for a {@link MapRequest}. */
  public String readArea(Path file) {
    return text(file);
  }

  /** As {@link #readArea(Path)}. */
  public String readArea(InputStream in) {
    return text(in);
  }

  /**
   * Reads the stops for a {@link MapRequest} from any file of places on the Earth.
   *
   * @param warn is told what was assumed or ignored
   */
  public List<Stop> readStops(Path file, Consumer<String> warn) {
    return stops(FileBytes.load(file, options.limits), warn);
  }

  /** As {@link #readStops(Path, Consumer)}. */
  public List<Stop> readStops(InputStream in, Consumer<String> warn) {
    return stops(FileBytes.load(in, options.limits), warn);
  }

  /** As {@link #readStops(Path, Consumer)}, without the warnings. */
  public List<Stop> readStops(InputStream in) {
    return readStops(in, warning -> {});
  }

  private List<Stop> stops(byte[] bytes, Consumer<String> warn) {
    var warnings = new LinkedHashSet<String>();
    Problem places = Formats.read(bytes, options.forPoints(), warnings::add).getProblem();
    Positions points = Places.of(places);
    Labels names = Labels.of(places);
    if (!places.hasPoints()
        || !points.getGeographic()
        || points.getXCount() != names.count()
        || points.getYCount() != names.count()) {
      throw new BadInputException(
          "these are no places with a latitude and a longitude"
              + (places.hasPoints()
                  ? "; if a table's x and y are degrees, add --column lat=y --column lon=x"
                  : "; give a file of points only"));
    }
    warnings.forEach(said -> warn.accept("--stops: " + said));
    return IntStream.range(0, names.count())
        .mapToObj(i -> new Stop(names.name(i), points.getY(i), points.getX(i)))
        .toList();
  }

  static boolean isJson(String text) {
    return JSON_START.matcher(text).lookingAt();
  }

  private String text(Path file) {
    return Formats.text(FileBytes.load(file, options.limits), options);
  }

  private String text(InputStream in) {
    return Formats.text(FileBytes.load(in, options.limits), options);
  }

  private Input parse(byte[] bytes, String name) {
    var warnings = new LinkedHashSet<String>();
    if (options.requireAll && OsmReader.recognises(bytes)) {
      throw new BadInputException("on an OpenStreetMap extract, use --cover all for --require-all");
    }
    if (options.columns.containsKey(Column.WEIGHT) && OsmReader.recognises(bytes)) {
      throw new BadInputException(
          "on an OpenStreetMap extract costs are metres; leave out --column weight");
    }
    MapRequest map = options.map == null ? new MapRequest() : options.map;
    SolveRequest.Builder request =
        OsmReader.read(bytes, map, options.limits.messageBytes(), warnings::add)
            .map(walk -> SolveRequest.newBuilder().setProblem(walk))
            .orElseGet(() -> Formats.read(bytes, options, warnings::add));
    if (request.getProblemBuilder().getName().isEmpty()) {
      request.getProblemBuilder().setName(name);
    }
    return finish(request, options, warnings);
  }

  /** Applies the options that hold for every format. */
  static Input finish(SolveRequest.Builder request, ReadOptions options, Set<String> warnings) {
    Problem.Builder problem = request.getProblemBuilder();
    if (options.directed && problem.getStreets().getReverseWeightsCount() > 0) {
      throw new BadInputException("these streets state their own directions; leave out --directed");
    }
    problem.setDirected(problem.getDirected() || options.directed);
    if (options.requireAll) {
      EveryEdge.require(problem, options.limits);
    }
    SolveRequest built = request.build();
    options.limits.checkMessage(built.getSerializedSize());
    return new Input(built, List.copyOf(warnings));
  }
}
