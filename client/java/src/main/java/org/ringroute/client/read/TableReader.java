package org.ringroute.client.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.Names;
import org.ringroute.v1.Problem;
import org.ringroute.v1.SolveRequest;

/**
 * Reads edges or points that a program holds as cells, such as a data frame, by the rules for a
 * file with the same titles. Every fault is a {@link BadInputException}, whose line is the number
 * of a row, from 1.
 */
public final class TableReader {
  private static final List<Column> COORDINATES =
      List.of(Column.X, Column.Y, Column.Z, Column.LAT, Column.LON);

  private final Row titles;
  private final ReadOptions options;

  /** A reader of rows under these titles, which must be those of edges or of points. */
  public TableReader(List<String> titles, ReadOptions options) {
    this.titles = row(0, titles);
    this.options = options.copy();
  }

  /** Whether the rows are edges, and not points. */
  public boolean hasEdges() {
    return header().meansEdges();
  }

  /**
   * The places, from 0, of the two ends of edges; or of the column that may name points, if any.
   */
  public List<Integer> namePlaces() {
    Header header = header();
    if (header.meansEdges()) {
      return List.of(header.take(Column.FROM), header.take(Column.TO));
    }
    int name = header.take(Column.NAME);
    boolean firstIsFree = COORDINATES.stream().noneMatch(axis -> header.places(axis).contains(0));
    return name != Header.ABSENT ? List.of(name) : firstIsFree ? List.of(0) : List.of();
  }

  /** Reads the rows. */
  public Input read(List<List<String>> cells) {
    var rows = new ArrayList<Row>(cells.size());
    cells.forEach(texts -> rows.add(row(rows.size() + 1, texts)));
    var warnings = new LinkedHashSet<String>();
    Problem.Builder problem =
        Sheet.read(
            Table.of(rows), sheet -> CsvProblem.under(header(), sheet), options, warnings::add);
    NoEdge.warnOfLikelySign(problem, warnings::add);
    return ProblemReader.finish(SolveRequest.newBuilder().setProblem(problem), options, warnings);
  }

  private Header header() {
    Header header = Header.find(Table.of(List.of(titles)), options.columns);
    if (header == null) {
      throw new BadInputException(
          "the titles fit neither edges (from, to, weight) nor points (x, y, or lat, lon);"
              + " say what they hold with --column ROLE=TITLE");
    }
    return header;
  }

  private static Row row(long line, List<String> cells) {
    return new Row(line, cells.stream().map(Names::clean).toList());
  }
}
