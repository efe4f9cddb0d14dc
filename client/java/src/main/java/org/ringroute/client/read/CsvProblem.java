package org.ringroute.client.read;

import java.util.List;
import java.util.function.Consumer;
import org.ringroute.client.BadInputException;
import org.ringroute.v1.Problem;

/** Tells by content whether a text is a table of edges, of points or a matrix, and reads it. */
final class CsvProblem {
  private CsvProblem() {}

  static Problem.Builder read(String text, ReadOptions options, Consumer<String> warn) {
    List<Table> tables = Table.candidates(text);
    for (Table table : tables) {
      MatrixFrame frame = MatrixFrame.named(table, options);
      if (frame != null) {
        return Sheet.read(table, sheet -> MatrixTable.read(sheet, frame), options, warn);
      }
      Header numbered = ColumnNumbers.header(table, options.columns, warn);
      Header header = numbered != null ? numbered : Header.find(table, options.columns);
      if (header != null && !isCaption(header.row(), table)) {
        return Sheet.read(table, sheet -> under(header, sheet), options, warn);
      }
    }
    try {
      return untitledMatrix(tables, options, warn);
    } catch (BadInputException noMatrix) {
      boolean open = options.columns.isEmpty() && options.matrixLabels == null;
      Problem.Builder edges = open ? BareEdges.read(text, options, warn) : null;
      if (edges == null) {
        throw noMatrix;
      }
      return edges;
    }
  }

  /** Reads the edges or the points below a row of titles. */
  static Problem.Builder under(Header header, Sheet sheet) {
    return header.meansEdges() ? EdgeTable.read(sheet, header) : PointTable.read(sheet, header);
  }

  private static Problem.Builder untitledMatrix(
      List<Table> tables, ReadOptions options, Consumer<String> warn) {
    for (Table table : tables) {
      if (table.separator() != ' ') {
        table.checkHead();
      }
      if (!table.head().isEmpty()) {
        MatrixFrame frame = MatrixFrame.ofNumbers(table, options);
        return Sheet.read(table, sheet -> MatrixTable.read(sheet, frame), options, warn);
      }
    }
    throw new BadInputException("the file has no rows");
  }

  /** Any caption splits at its spaces, and may hold "from" and "to"; the rows below then do not. */
  private static boolean isCaption(Row titles, Table table) {
    List<Row> below = table.headBelow(titles.line());
    return table.separator() == ' '
        && !below.isEmpty()
        && below.stream().allMatch(row -> row.width() == 1);
  }
}
