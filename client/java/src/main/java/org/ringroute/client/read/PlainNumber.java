package org.ringroute.client.read;

/** Reads numbers as programs write them: a sign, digits, a point and an exponent. */
final class PlainNumber {
  /** So many digits always fit a double exactly. */
  private static final int EXACT_DIGITS = 15;

  private PlainNumber() {}

  static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** The value of a part of the text, or NaN unless that part is one finite number. */
  static double parse(String text, int from, int to) {
    int at = afterSign(text, from, to);
    int digits = 0;
    long mantissa = 0;
    long scale = 0; // 10 to the number of digits after the point; 0 before a point is seen
    for (; at < to; at++) {
      char c = text.charAt(at);
      if (isDigit(c)) {
        digits++;
        mantissa = 10 * mantissa + (c - '0');
        scale = digits > EXACT_DIGITS ? Long.signum(scale) : 10 * scale;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(text, at, to))) {
      return Double.NaN;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      // Both operands are exact, so the quotient is the nearest double to the decimal.
      return (double) (text.charAt(from) == '-' ? -mantissa : mantissa) / Math.max(scale, 1);
    }
    double value = Double.parseDouble(text.substring(from, to));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isExponent(String text, int from, int to) {
    if (text.charAt(from) != 'e' && text.charAt(from) != 'E') {
      return false;
    }
    int first = afterSign(text, from + 1, to);
    int at = first;
    while (at < to && isDigit(text.charAt(at))) {
      at++;
    }
    return at == to && at > first;
  }

  private static int afterSign(String text, int at, int to) {
    return at < to && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}
