package org.ringroute.client.osm;

import org.ringroute.client.internal.OverLimit;

/**
 * A count that an extract must not pass. The limits follow from the size of the largest request.
 */
final class Allowance {
  private final long most;
  private final String things;
  private long spent;

  private Allowance(long most, String things) {
    this.most = most;
    this.things = things;
  }

  /** A point takes 16 bytes of a request, and the edges about as many again. */
  static Allowance ofPoints(int messageBytes) {
    return new Allowance(messageBytes / 32, "points on its streets");
  }

  static Allowance ofUnpackedBytes(int messageBytes) {
    return new Allowance(4L * messageBytes, "bytes when unpacked");
  }

  /** For the members of restrictions, the points of their ways, and the turns that they ban. */
  static Allowance ofRuleParts(int messageBytes) {
    return new Allowance(messageBytes / 32, "points and turns in its turn restrictions");
  }

  void spend(long count) {
    spent += count;
    if (spent > most) {
      throw OverLimit.refusal(
          "the extract has more than %s %s; cut out a smaller area, or raise --max-message"
              .formatted(most, things));
    }
  }
}
