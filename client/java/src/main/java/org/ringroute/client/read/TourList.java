package org.ringroute.client.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ringroute.client.BadInputException;
import org.ringroute.client.Labels;
import org.ringroute.client.internal.Names;
import org.ringroute.v1.Options;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Shape;

/** Reads a route: a TSPLIB tour, a result in JSON, a table of legs, or a list of names. */
final class TourList {
  private TourList() {}

  /** A route of a problem, in the fields of the options that give a search its start. */
  static Options start(String text, Problem problem, ReadOptions options) {
    var legs = new LegEdges();
    List<Integer> tour = read(text, Labels.of(problem), options, legs);
    boolean open =
        problem.getShape() == Shape.SHAPE_PATH
            || (problem.hasEnd()
                && (!problem.hasStart() || problem.getEnd() != problem.getStart()));
    boolean repeatsFirst = tour.size() > 1 && tour.get(0).equals(tour.get(tour.size() - 1));
    Options.Builder start =
        Options.newBuilder()
            .addAllInitialTour(repeatsFirst && !open ? tour.subList(0, tour.size() - 1) : tour);
    legs.addTo(start, problem, !open);
    return start.build();
  }

  /** The vertices in order. A route that is written as returning ends with its first again. */
  static List<Integer> read(String text, Labels labels, ReadOptions options, LegEdges legs) {
    List<Integer> tour;
    if (ProblemReader.isJson(text)) {
      tour = ofJson(text, labels, options.limits, legs);
    } else if (TsplibFile.recognises(text)) {
      tour = ofTsplib(text, labels, options);
    } else {
      tour = ofTable(text, labels, options.limits, legs);
    }
    if (tour.isEmpty()) {
      throw new BadInputException("the file holds no tour");
    }
    return tour;
  }

  private static List<Integer> ofJson(
      String text, Labels labels, FileLimits limits, LegEdges legs) {
    JsonText.check(text, limits);
    var tour = new ArrayList<Integer>();
    JsonObject result = JsonParser.parseString(text).getAsJsonObject();
    if (result.get("tour") instanceof JsonArray names) {
      for (JsonElement name : names) {
        tour.add(labels.vertex(name.isJsonPrimitive() ? name.getAsString() : name.toString()));
      }
    }
    if (result.get("legs") instanceof JsonArray all) {
      for (JsonElement element : all) {
        if (element instanceof JsonObject leg) {
          legs.add(String.valueOf(leg.get("edge")), String.valueOf(leg.get("reversed")));
        }
      }
    }
    return tour;
  }

  private static List<Integer> ofTsplib(String text, Labels labels, ReadOptions options) {
    var file = new TsplibFile(text, labels.count(), options, warning -> {});
    List<Integer> tour = file.tour == null ? List.of() : file.tour;
    for (int vertex : tour) {
      if (vertex >= labels.count()) {
        throw new BadInputException(
            "the tour names vertex " + (vertex + 1) + ", but the problem has " + labels.count());
      }
    }
    return Names.areNumbersFromOne(labels.count(), labels::name)
        ? tour.stream().map(vertex -> labels.vertex(Integer.toString(vertex + 1))).toList()
        : tour;
  }

  private static List<Integer> ofTable(
      String text, Labels labels, FileLimits limits, LegEdges legs) {
    var tour = new ArrayList<Integer>();
    List<Table> tables = Table.candidates(text);
    for (Table table : tables) {
      Header header = Header.find(table, Map.of());
      if (header != null && header.hasEdges() && labels.find(header.row().cell(0)) == Labels.NONE) {
        int from = header.take(Column.FROM);
        int to = header.take(Column.TO);
        int edge = header.row().cells().indexOf("edge");
        int reversed = header.row().cells().indexOf("reversed");
        table.forEachBelow(
            header.row().line(),
            row -> {
              if (tour.isEmpty()) {
                tour.add(row.vertex(from, labels));
              } else if (row.vertex(from, labels) != tour.get(tour.size() - 1)) {
                throw row.fault("the leg does not start where the one before it ends");
              }
              tour.add(row.vertex(to, labels));
              legs.add(row.cell(edge), row.cell(reversed));
              limits.checkEdges(tour.size());
            });
        return tour;
      }
    }
    String firstLine = text.strip().lines().findFirst().orElse("");
    Table table = labels.find(firstLine) == Labels.NONE ? tables.get(0) : new Table(text, '\t');
    table.forEachBelow(
        0,
        row -> {
          IntStream.range(0, row.width()).forEach(column -> tour.add(row.vertex(column, labels)));
          limits.checkEdges(tour.size());
        });
    return tour;
  }
}
