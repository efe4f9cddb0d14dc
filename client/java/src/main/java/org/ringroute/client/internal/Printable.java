package org.ringroute.client.internal;

import java.math.BigDecimal;
import org.ringroute.v1.Result;
import org.ringroute.v1.Status;

/** Turns a user's text and numbers into text that is safe and plain to show. */
public final class Printable {
  private static final int LONGEST_QUOTE = 60;

  private Printable() {}

  /** Why a result lacks a route. Only an infeasible one shows that none exists. */
  public static String noRoute(Result result) {
    return result.getStatus() == Status.STATUS_INFEASIBLE
        ? "there is no route"
        : "no route has been found, though one may exist";
  }

  /** The text with every character that could steer a terminal or break a line spelled out. */
  public static String text(String text) {
    var shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (steers(c)) {
        shown.append(String.format("\\u%04x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** The start of the text, in quotes, for a message. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
      return '"' + text(text) + '"';
    }
    return '"' + text(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE))) + "...\"";
  }

  /** A finite number without an exponent or trailing zeros. */
  public static String number(double value) {
    return number(BigDecimal.valueOf(value));
  }

  /** A number without an exponent or trailing zeros. */
  public static String number(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Controls, line separators, overrides of the writing direction, and what XML forbids. */
  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c >= 0xfffe;
  }
}
