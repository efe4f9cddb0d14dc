package org.ringroute.client.write;

import static java.util.stream.Collectors.joining;
import static org.ringroute.client.write.Stroke.pixels;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.ringroute.client.Labels;
import org.ringroute.client.internal.Edges;
import org.ringroute.client.internal.Leg;
import org.ringroute.client.internal.Point;
import org.ringroute.client.internal.Printable;
import org.ringroute.client.internal.ResultJson;
import org.ringroute.client.internal.StreetShapes;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Result;
import org.ringroute.v1.Tour;

/** Draws a route: required edges thick and orange, repeated ones purple, unused streets grey. */
final class RouteSvg {
  private static final String ROUTE = "#1f5fa8";
  private static final String REQUIRED = "#e8710a";
  private static final String REPEATED = "#7b1fa2";

  /** With more, names would hide the route. Those of stops remain as tooltips. */
  private static final int MOST_NAMED = 80;

  /** With more legs, so would arrows and the names of streets. */
  private static final int MOST_ARROWS = 160;

  /** About the width of a letter of a street's name, in pixels. */
  private static final double LETTER = 6;

  private final Xml xml;
  private final Problem problem;
  private final Labels labels;
  private final StreetShapes shapes;
  private final Tour tour;
  private final List<Leg> legs;
  private final Canvas canvas;
  private final double pen;

  private RouteSvg(Xml xml, Problem problem, Tour tour) {
    this.xml = xml;
    this.problem = problem;
    this.tour = tour;
    labels = Labels.of(problem);
    shapes = new StreetShapes(problem);
    legs = Leg.of(problem, tour);
    canvas = new Canvas(problem, tour, legs);
    long seen =
        IntStream.range(0, labels.count())
            .filter(v -> canvas.shows(List.of(canvas.place(v))))
            .count();
    pen = Math.max(0.3, Math.min(2.5, 25 / Math.sqrt((double) seen)));
  }

  static String of(Problem problem, Result result) {
    String status = ResultJson.name(result.getStatus()).toLowerCase(Locale.ROOT);
    String cost = Printable.number(result.getTour().getCost());
    String name = problem.getName().isEmpty() ? "" : problem.getName() + ": ";
    String caption = name + "cost " + cost + ", " + status;
    return Xml.of(xml -> new RouteSvg(xml, problem, result.getTour()).draw(caption));
  }

  private void draw(String caption) throws XMLStreamException {
    String box = "0 0 " + pixels(canvas.width) + " " + pixels(canvas.height);
    xml.open(
        "svg", "xmlns", "http://www.w3.org/2000/svg", "viewBox", box, "font-family", "sans-serif");
    xml.text("title", caption);
    xml.empty("rect", "width", "100%", "height", "100%", "fill", "white");
    xml.open("g", "fill", "none", "stroke-linecap", "round", "stroke-linejoin", "round");
    int streets = canvas.toScale ? Edges.of(problem).getSourcesCount() : 0;
    lines("streets", IntStream.range(0, streets).mapToObj(canvas::line), "#c8c8c8", pen / 2);
    lines("route", lines(leg -> !leg.required()), ROUTE, pen);
    lines("required", lines(Leg::required), REQUIRED, 2.5 * pen);
    lines("repeated", lines(Leg::repeated), REPEATED, pen);
    xml.close();
    if (legs.size() <= MOST_ARROWS) {
      for (int i = 0; i < legs.size(); i++) {
        arrow(i);
      }
    }
    Set<Integer> stops = RouteStops.of(problem, tour);
    for (int vertex : stops) {
      dot(vertex, 1.6 * pen, labels.name(vertex));
    }
    if (tour.getVerticesCount() > 0) {
      dot(tour.getVertices(0), Math.max(3, 3 * pen), "start: " + labels.name(tour.getVertices(0)));
    }
    xml.open("g", "stroke", "white", "stroke-width", "3", "paint-order", "stroke");
    streetNames();
    stopNames(stops);
    legend(caption);
    xml.close();
    xml.close();
  }

  private Stream<List<Point>> lines(Predicate<Leg> which) {
    return legs.stream().filter(which).map(canvas::line);
  }

  private void lines(String id, Stream<List<Point>> lines, String colour, double width)
      throws XMLStreamException {
    String path = lines.filter(canvas::shows).map(Stroke::new).map(Stroke::path).collect(joining());
    if (!path.isEmpty()) {
      xml.empty("path", "id", id, "d", path, "stroke", colour, "stroke-width", pixels(width));
    }
  }

  /** Past the middle of the leg, so that a street travelled both ways shows both arrows. */
  private void arrow(int index) throws XMLStreamException {
    Leg leg = legs.get(index);
    var stroke = new Stroke(canvas.line(leg));
    String place = stroke.transformAt(0.65, false);
    String size = " scale(" + pixels(Math.min(pen / 2.5, stroke.length() / 50)) + ")";
    String colour = leg.repeated() ? REPEATED : leg.required() ? REQUIRED : ROUTE;
    xml.open("path", "d", "M9 0L-7 8V-8Z", "transform", place + size, "fill", colour);
    xml.text("title", tooltip(index + 1, leg));
    xml.close();
  }

  private String tooltip(int number, Leg leg) {
    return Stream.of(
            "leg " + number,
            leg.isListed() ? "edge " + (leg.edge() + 1) : "",
            shapes.name(leg.edge()),
            "weight " + Printable.number(leg.weight()),
            leg.turnWeight() == 0 ? "" : "turn " + Printable.number(leg.turnWeight()),
            leg.serves() ? "serves" : Leg.tellsService(tour) ? "travels" : "")
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }

  private void dot(int vertex, double radius, String tooltip) throws XMLStreamException {
    Point at = canvas.place(vertex);
    xml.open(
        "circle", "cx", pixels(at.x()), "cy", pixels(at.y()), "r", pixels(radius), "fill", "#222");
    xml.text("title", tooltip);
    xml.close();
  }

  /** Each name once, beside the longest of its legs, if it fits there. */
  private void streetNames() throws XMLStreamException {
    Map<String, Stroke> longest = new LinkedHashMap<>();
    for (Leg leg : legs) {
      var stroke = new Stroke(canvas.line(leg));
      String name = shapes.name(leg.edge());
      if (!name.isEmpty() && stroke.length() >= LETTER * name.length()) {
        longest.merge(name, stroke, BinaryOperator.maxBy(Comparator.comparing(Stroke::length)));
      }
    }
    if (longest.isEmpty() || legs.size() > MOST_ARROWS) {
      return;
    }
    xml.open("g", "font-size", "12", "text-anchor", "middle", "fill", "#555");
    for (Map.Entry<String, Stroke> street : longest.entrySet()) {
      String place = street.getValue().transformAt(0.5, true);
      xml.text("text", street.getKey(), "y", "-11", "transform", place);
    }
    xml.close();
  }

  private void stopNames(Set<Integer> stops) throws XMLStreamException {
    xml.open("g", "font-size", "14", "text-anchor", "middle");
    for (int vertex : stops.size() <= MOST_NAMED ? stops : Set.<Integer>of()) {
      Point at = canvas.place(vertex);
      xml.text("text", labels.name(vertex), "x", pixels(at.x()), "y", pixels(at.y() - 12));
    }
    xml.close();
  }

  private void legend(String caption) throws XMLStreamException {
    xml.text("text", caption, "x", "20", "y", "30", "font-size", "18");
    xml.open("text", "x", "20", "y", "52", "font-size", "14");
    if (legs.stream().anyMatch(leg -> leg.required() || leg.repeated())) {
      key("required", REQUIRED, Leg::required);
      key("not required", ROUTE, leg -> !leg.required());
      key("repeated", REPEATED, Leg::repeated);
    }
    xml.close();
    String credit = problem.getStreetMap().getCredit();
    if (!credit.isEmpty()) {
      xml.text("text", credit, "x", "20", "y", pixels(canvas.height - 16), "font-size", "12");
    }
  }

  private void key(String meaning, String colour, Predicate<Leg> drawn) throws XMLStreamException {
    if (legs.stream().anyMatch(drawn)) {
      xml.text("tspan", "▬ " + meaning + "\u2003", "fill", colour);
    }
  }
}
