package org.ringroute.client.read;

import java.util.function.Consumer;

/**
 * One reading of a table: what the readers of edges, points and matrices share.
 *
 * @param warn takes what was assumed or ignored
 */
record Sheet(Table table, SheetNumbers numbers, ReadOptions options, Consumer<String> warn) {
  /** The value of a cell, or NaN if it is no number. */
  double number(Row row, int column) {
    return numbers.parse(row.cell(column), row.line());
  }
}
