package org.ringroute.cli;

import static org.ringroute.client.internal.OverLimit.MOST_MIB;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.FlagValues;
import org.ringroute.client.read.Column;
import org.ringroute.client.read.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that settle how files are read. */
final class FormatOptions {
  private enum Answer {
    YES,
    NO
  }

  @Option(names = "--directed", description = "Edges lead one way only.")
  private boolean directed;

  @Option(names = "--require-all", description = "The route must use every edge.")
  private boolean requireAll;

  @Option(
      names = "--no-edge",
      paramLabel = "VALUE",
      description = "A weight or word that stands for a missing edge, such as 0.")
  private @Nullable String noEdge;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook. Default: the only one that holds a table.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that do not mark theirs. Default: UTF-8, or as detected.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The mark that starts a fraction, where the table does not show it.")
  private ReadOptions.@Nullable Decimal decimal;

  @Option(
      names = "--column",
      paramLabel = "ROLE=TITLE",
      description =
          "The title or number of the column from, to, weight, reverse, oneway, required, street, name, x, y, z, lat or lon. Repeatable.")
  private Map<Column, String> columns = new HashMap<>();

  @Option(
      names = "--matrix-labels",
      paramLabel = "yes|no",
      description = "Whether numbers in a matrix's first row and column are names.")
  private @Nullable Answer matrixLabels;

  @Option(
      names = "--max-message",
      paramLabel = "MIB",
      description = "The largest request; a file may be twice as large. Default: 64.")
  private int maxMessageMib = ReadOptions.DEFAULT_MAX_MESSAGE_BYTES >> 20;

  ReadOptions options() {
    if (maxMessageMib < 1 || maxMessageMib > MOST_MIB) {
      throw new BadInputException(
          "--max-message is " + maxMessageMib + ", but must be 1 to " + MOST_MIB);
    }
    ReadOptions options =
        new ReadOptions()
            .directed(directed)
            .requireAll(requireAll)
            .noEdge(noEdge)
            .sheet(sheet)
            .decimal(decimal)
            .columns(columns)
            .matrixLabels(matrixLabels == null ? null : matrixLabels == Answer.YES)
            .maxMessageBytes(maxMessageMib << 20);
    Flags.apply("--encoding", encoding, name -> options.encoding(FlagValues.charset(name)));
    return options;
  }
}
