package org.ringroute.client.read.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.Names;
import org.ringroute.client.internal.OverLimit;
import org.ringroute.client.internal.XmlCheck;

/**
 * Measures the parts of a workbook before the library opens it.
 *
 * <p>The library trusts a file. It inflates any amount, makes room up to any column or shared
 * string that a cell names, gives every row the room of the widest, and does work for each cell
 * that grows with the formulas before it. What would take it more than linear time or memory is
 * refused here, in one pass that keeps only the {@link SheetFacts}.
 */
final class Parts {
  static final int LAST_COLUMN = 16_384;

  private static final int MOST_PARTS = 10_000;
  private static final int LONGEST_NUMBER = 400;

  /** About the memory that a merged range takes. */
  private static final int RANGE_BYTES = 128;

  private final int mostBytes;
  private final Map<String, SheetFacts> factsByPath = new HashMap<>();
  private final Map<String, SheetFacts> factsById = new HashMap<>();
  private boolean hasStyles;
  private boolean awaitsCalculation;
  private String workbook = "";
  private long ranges;
  private long strings;
  private long lastString = -1;

  // The sheet that is being measured.
  private String path = "";
  private SheetFacts facts = new SheetFacts();
  private long mergedWidths;
  private long rows;
  private long cells;
  private int column;
  private int widest;
  private long arrayFormulas;
  private long sharedCells;
  private long longestShared;
  private String cellType = "";
  private String address = "";
  private boolean hasFormula;

  private Parts(int mostBytes) {
    this.mostBytes = mostBytes;
  }

  static Parts check(byte[] bytes, int mostBytes) throws IOException {
    var parts = new Parts(mostBytes);
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.size() > MOST_PARTS) {
        throw new BadInputException("the archive has more than " + MOST_PARTS + " files");
      }
      checkUnpacked(zip, entries, mostBytes);
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          parts.measure(path(entry), in);
        }
      }
      parts.linkSheets(zip, entries);
    }
    if (parts.workbook.isEmpty()) {
      throw new BadInputException(
          "this zip archive is no .xlsx workbook; unpack it, or save the sheet as CSV");
    }
    if (parts.lastString >= parts.strings) {
      throw new IOException("a cell's text is missing");
    }
    return parts;
  }

  static void checkSize(long bytes, int mostBytes) {
    if (bytes > mostBytes) {
      throw OverLimit.refusal(
          "the workbook holds more than %s MiB when unpacked; raise --max-message to half its unpacked size or more"
              .formatted(mostBytes >> 20));
    }
  }

  boolean hasStyles() {
    return hasStyles;
  }

  SheetFacts facts(Sheet sheet) throws IOException {
    SheetFacts known = factsById.get(sheet.getId());
    if (known == null) {
      throw new IOException("a sheet is missing");
    }
    return known;
  }

  /** Whether the workbook asks to be calculated when it is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** The sizes that an archive states may be false, so the bytes are counted as well. */
  private static void checkUnpacked(ZipFile zip, List<ZipArchiveEntry> entries, int mostBytes)
      throws IOException {
    var scratch = new byte[1 << 16];
    long size = 0;
    for (ZipArchiveEntry entry : entries) {
      checkSize(entry.getSize(), mostBytes);
      if (entry.getMethod() != ZipArchiveEntry.STORED
          && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
        throw new IOException("a part is packed in an unusual way");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = 0; read >= 0; read = in.read(scratch)) {
          size += read;
          checkSize(size, mostBytes);
        }
      }
    }
  }

  /** The workbook names each sheet by an id, and a part beside it has the paths of the ids. */
  private void linkSheets(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
    String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
    String links = folder + "_rels/" + workbook.substring(folder.length()) + ".rels";
    for (ZipArchiveEntry entry : entries) {
      if (path(entry).equals(links)) {
        try (InputStream in = zip.getInputStream(entry)) {
          XmlCheck.forEachElement(in, xml -> linkSheet(xml, folder));
        } catch (XMLStreamException e) {
          throw new IOException("the list of sheets is malformed", e);
        }
      }
    }
  }

  private void linkSheet(XMLStreamReader xml, String folder) {
    String target = Names.lowerCase(attribute(xml, "Target"));
    SheetFacts linked = factsByPath.get(target.startsWith("/") ? target : folder + target);
    if (linked != null) {
      factsById.put(attribute(xml, "Id"), linked);
    }
  }

  private static String path(ZipArchiveEntry entry) {
    return "/" + Names.lowerCase(entry.getName());
  }

  private void measure(String name, InputStream part) {
    path = name;
    facts = new SheetFacts();
    factsByPath.put(path, facts);
    rows = cells = arrayFormulas = sharedCells = longestShared = mergedWidths = 0;
    widest = 0;
    try {
      XmlCheck.forEachElement(part, this::measure);
    } catch (XMLStreamException e) {
      // A picture, or a part in which the library will stop at the same place.
    }
  }

  private void measure(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "workbook" -> workbook = workbook.isEmpty() ? path : workbook;
      case "calcPr" -> awaitsCalculation |= attribute(xml, "fullCalcOnLoad").matches("1|true");
      case "mergeCell" -> measureRange(attribute(xml, "ref"));
      case "Override" -> hasStyles |= attribute(xml, "ContentType").endsWith(".styles+xml");
      case "si" -> strings++;
      case "row" -> {
        rows++;
        column = 0;
      }
      case "c" -> {
        cells++;
        cellType = attribute(xml, "t");
        address = attribute(xml, "r");
        hasFormula = false;
        column = column();
        widest = Math.max(widest, column);
      }
      case "v" -> measureValue(xml.getElementText());
      case "f" -> {
        hasFormula = true;
        String kind = attribute(xml, "t");
        arrayFormulas += kind.equals("array") ? 1 : 0;
        if (kind.equals("shared")) {
          sharedCells++;
          longestShared = Math.max(longestShared, xml.getElementText().length());
        }
      }
      default -> {}
    }
    if (rows * widest + arrayFormulas * cells + sharedCells * longestShared > 2L * mostBytes) {
      throw new BadInputException(
          "a sheet has too many cells or formulas to read quickly; save it as CSV");
    }
  }

  private void measureRange(String corners) {
    CellRangeAddress range = CellRangeAddress.valueOf(corners);
    checkColumn(range.getLastColumn() + 1L);
    mergedWidths += range.getLastColumn() - range.getFirstColumn() + 1;
    if (++ranges * RANGE_BYTES > mostBytes || mergedWidths > mostBytes) {
      throw new BadInputException(
          "a sheet has too many merged cells to read quickly; unmerge them");
    }
    facts.merged.add(range);
  }

  private void measureValue(String value) {
    if (hasFormula) {
      String cell =
          address.isEmpty() ? CellAddress.convertNumToColString(column - 1) + rows : address;
      facts.noteFormula(cell, cellType.equals("str"), value);
    }
    if (cellType.equals("s") && !value.isEmpty()) {
      lastString = Math.max(lastString, Integer.parseInt(value));
    } else if ((cellType.isEmpty() || cellType.equals("n")) && value.length() > LONGEST_NUMBER) {
      throw new BadInputException("a cell holds a number of " + value.length() + " digits");
    }
  }

  /** The column, from 1, of this cell, such as AB7. One without an address follows the last. */
  private int column() {
    String letters = address.toUpperCase(Locale.ROOT);
    int number = address.isEmpty() ? column + 1 : 0;
    for (int i = 0; i < letters.length() && !Character.isDigit(letters.charAt(i)); i++) {
      char letter = letters.charAt(i);
      number = letter < 'A' || number > LAST_COLUMN ? LAST_COLUMN + 1 : 26 * number + letter - '@';
    }
    checkColumn(number);
    return number;
  }

  private static void checkColumn(long number) {
    if (number > LAST_COLUMN) {
      throw new BadInputException("a cell lies beyond the last column that a sheet can have");
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }
}
