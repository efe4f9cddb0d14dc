package org.ringroute.client.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ringroute.v1.Problem;

/**
 * Reads OpenStreetMap's XML and PBF. Not for users of the library, who call {@code ProblemReader}:
 * any release may change it.
 */
public final class OsmReader {
  private static final int HEAD = 8192;

  /** Any byte-order mark, then the declaration, comments and a DOCTYPE, then the root. */
  private static final Pattern XML = Pattern.compile("(?s)[^\\p{Graph}]*+(?:<[?!].*?)?<osm[\\s/>]");

  private OsmReader() {}

  /** Whether a file's first bytes, unpacked if it is gzip, are those of an extract. */
  public static boolean recognises(byte[] bytes) {
    return isPbf(bytes) || XML.matcher(head(bytes).replace("\0", "")).lookingAt();
  }

  /**
   * The walk that a request asks for, if the bytes are an extract.
   *
   * @param messageBytes the size of the largest request, from which the limits follow
   * @param warn is told what was left out or moved
   * @throws org.ringroute.client.BadInputException also if the request needs an extract, and this
   *     is none
   */
  public static Optional<Problem.Builder> read(
      byte[] bytes, MapRequest request, int messageBytes, Consumer<String> warn) {
    if (!recognises(bytes)) {
      request.checkUnused();
      return Optional.empty();
    }
    request.use();
    return Optional.of(Planner.plan(bytes, request, messageBytes, warn));
  }

  static boolean isPbf(byte[] bytes) {
    String head = head(bytes);
    int type = head.indexOf("\n\tOSMHeader");
    return head.startsWith("\0\0") && type >= Integer.BYTES;
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
  }
}
