package org.ringroute.client.internal;

import org.ringroute.client.BadInputException;

/** The cause of each refusal by a limit that follows from the size of the largest request. */
public final class OverLimit extends Exception {
  /**
   * The most that {@code --max-message} can be, as the bytes of a message are counted in an int.
   */
  public static final int MOST_MIB = 2047;

  private static final long serialVersionUID = 1;

  private OverLimit() {}

  /** A refusal in the given words, with this cause. */
  public static BadInputException refusal(String message) {
    var refusal = new BadInputException(message);
    refusal.initCause(new OverLimit());
    return refusal;
  }
}
