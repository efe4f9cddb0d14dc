package org.ringroute.client.write;

import org.ringroute.client.Labels;
import org.ringroute.client.internal.Names;
import org.ringroute.client.internal.Printable;
import org.ringroute.client.internal.ResultJson;
import org.ringroute.v1.Problem;
import org.ringroute.v1.Result;
import org.ringroute.v1.Tour;

/**
 * Writes a route as a TSPLIB tour. The format has only numbers: the labels if they are 1 to n, and
 * otherwise the vertices' places in the input, with the labels in comments.
 */
final class TsplibTour {
  private TsplibTour() {}

  static String of(Problem problem, Result result) {
    Labels labels = Labels.of(problem);
    boolean numbered = Names.areNumbersFromOne(labels.count(), labels::name);
    Tour tour = result.getTour();
    var text = new StringBuilder();
    text.append("NAME : ").append(Printable.text(problem.getName())).append("\nTYPE : TOUR\n");
    text.append("COMMENT : ").append(ResultJson.name(result.getStatus()));
    text.append(", cost ").append(Printable.number(tour.getCost()));
    text.append(tour.getClosed() ? "\n" : ", not returning\n");
    if (!problem.getStreetMap().getCredit().isEmpty()) {
      text.append("COMMENT : ")
          .append(Printable.text(problem.getStreetMap().getCredit()))
          .append('\n');
    }
    for (int vertex = 0; !numbered && vertex < labels.count(); vertex++) {
      text.append("COMMENT : ").append(vertex + 1).append(" is ");
      text.append(Printable.text(labels.name(vertex))).append('\n');
    }
    text.append("DIMENSION : ").append(labels.count()).append("\nTOUR_SECTION\n");
    for (int vertex : tour.getVerticesList()) {
      text.append(numbered ? labels.name(vertex) : Integer.toString(vertex + 1)).append('\n');
    }
    return text.append("-1\nEOF\n").toString();
  }
}
