package org.ringroute.client.read;

import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.OverLimit;

/** The most that a file may hold. All of it follows from the size of the largest request. */
record FileLimits(int messageBytes) {
  private static final FileLimits HIGHEST = new FileLimits(OverLimit.MOST_MIB << 20);
  private static final int BYTES_PER_VERTEX = 64;
  private static final int BYTES_PER_EDGE = 12;
  private static final int BYTES_PER_GPX_CHARACTER = 4;

  /** A file that passes here has yet to pass the limits of whatever solves it. */
  private static final String ON_SERVER = " (a server has its own)";

  private static final String FOR_VERTICES =
      " (a server has its own, and --max-vertices); so many also need a large heap";

  /** Numbers take more room as text than in a message. */
  int fileBytes() {
    return (int) Math.min(2L * messageBytes, Integer.MAX_VALUE - 16);
  }

  void checkFile(long bytes) {
    if (bytes > HIGHEST.fileBytes()) {
      throw beyondAll("the file holds more than " + size(HIGHEST.fileBytes()));
    }
    if (bytes > fileBytes()) {
      throw OverLimit.refusal(
          "the file holds more than %s; raise --max-message to half its unpacked size or more%s"
              .formatted(size(fileBytes()), ON_SERVER));
    }
  }

  /** A GPX file is held as a whole, tracks and all. */
  void checkGpx(long characters) {
    check(characters, BYTES_PER_GPX_CHARACTER, "characters of GPX", "");
  }

  void checkVertices(long count) {
    check(count, BYTES_PER_VERTEX, "vertices", FOR_VERTICES);
  }

  void checkEdges(long count) {
    check(count, BYTES_PER_EDGE, "edges", ON_SERVER);
  }

  /**
   * Whether a text is long enough for too many edges, which are then counted before any is kept.
   */
  boolean couldExceedEdges(int characters) {
    return characters / "a,b\n".length() > messageBytes / BYTES_PER_EDGE;
  }

  void checkNumbers(long count) {
    check(count, Double.BYTES, "numbers", ON_SERVER);
  }

  /** Checks a matrix at its smallest: as the triangle of a symmetric one. */
  void checkMatrix(int size) {
    long weights = size * (size - 1L) / 2;
    check(weights, Double.BYTES, "weights in a matrix of " + size + " vertices", ON_SERVER);
  }

  /** A size past the range of an int comes out below 0. */
  void checkMessage(int bytes) {
    if (bytes > HIGHEST.messageBytes || bytes < 0) {
      throw beyondAll("the request is larger than " + size(HIGHEST.messageBytes));
    }
    if (bytes > messageBytes) {
      throw OverLimit.refusal(
          "the request is larger than %s; raise --max-message to %s or more%s"
              .formatted(
                  size(messageBytes), Math.min(OverLimit.MOST_MIB, (bytes >> 20) + 1), ON_SERVER));
    }
  }

  /** Most readers stop at the first one too many, so the advice is a rate, and not a value. */
  private void check(long count, int bytesEach, String things, String note) {
    int most = messageBytes / bytesEach;
    if (count <= most) {
      return;
    }
    String over =
        "%s%s %s are over the limit of "
            .formatted(count, count == most + 1L ? " or more" : "", things);
    if (count > HIGHEST.messageBytes / bytesEach) {
      throw beyondAll(over + HIGHEST.messageBytes / bytesEach);
    }
    throw OverLimit.refusal(
        "%s%s; raise --max-message, which allows %s for each MiB%s"
            .formatted(over, most, (1 << 20) / bytesEach, note));
  }

  private static BadInputException beyondAll(String fault) {
    return new BadInputException(fault + ", and no setting allows more");
  }

  private static String size(int bytes) {
    return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }
}
