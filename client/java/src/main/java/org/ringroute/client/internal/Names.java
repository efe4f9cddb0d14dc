package org.ringroute.client.internal;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The rules by which names and other words of a file are compared. Each takes linear time. */
public final class Names {
  /** What {@link #wholeNumber} returns for any other name. */
  public static final int NO_NUMBER = -1;

  /** Unicode's bound on the accents of one letter in real text. Sorting more is quadratic. */
  private static final int MOST_MARKS = 30;

  private Names() {}

  /** A name without the blanks around it, and with its accents in one fixed form. */
  public static String clean(String name) {
    int from = 0;
    int to = name.length();
    while (from < to && isBlank(name.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(name.charAt(to - 1))) {
      to--;
    }
    return composed(name.substring(from, to));
  }

  /** A name with its accents in one fixed form. */
  public static String composed(String name) {
    return normalized(name, Normalizer.Form.NFC);
  }

  /** A name in small letters, with plain letters and spaces for wide or unbreakable ones. */
  public static String folded(String name) {
    // By way of capitals, so that Greek's two small sigmas become one.
    return lowerCase(upperCase(normalized(name, Normalizer.Form.NFKC)));
  }

  /** A word in small letters. String's own method is quadratic in a run of capital sigmas. */
  public static String lowerCase(String word) {
    return mapped(word, Character::toLowerCase);
  }

  /** A word in capitals. String's own method is quadratic in a run of sharp s. */
  public static String upperCase(String word) {
    return mapped(word, Character::toUpperCase);
  }

  /** The value of a name that is only digits, or else {@link #NO_NUMBER}. */
  public static int wholeNumber(String name) {
    boolean digits = name.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && !name.isEmpty() && name.length() <= 9 ? Integer.parseInt(name) : NO_NUMBER;
  }

  /** The names "1" to n, for vertices that have no others. */
  public static List<String> numbersFromOne(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** Whether the names are the numbers from 1 to their count, in any order, as TSPLIB's are. */
  public static boolean areNumbersFromOne(int count, IntFunction<String> names) {
    var seen = new BitSet();
    for (int vertex = 0; vertex < count; vertex++) {
      String name = names.apply(vertex);
      int number = wholeNumber(name);
      if (number < 1 || number > count || name.charAt(0) == '0') {
        return false;
      }
      seen.set(number);
    }
    return seen.cardinality() == count;
  }

  /** ASCII, which most cells of a large table are, is the same in every form. */
  private static String normalized(String name, Normalizer.Form form) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 0x7f) {
        return hasTooManyMarks(name) ? name : Normalizer.normalize(name, form);
      }
    }
    return name;
  }

  private static boolean hasTooManyMarks(String name) {
    int run = 0;
    for (int i = 0; i < name.length() && run <= MOST_MARKS; i = name.offsetByCodePoints(i, 1)) {
      run = isMark(name.codePointAt(i)) ? run + 1 : 0;
    }
    return run > MOST_MARKS;
  }

  /** Two modifier letters, the half-width voicing signs of Japanese, fold to marks. */
  private static boolean isMark(int letter) {
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.MODIFIER_LETTER;
  }

  private static String mapped(String word, IntUnaryOperator change) {
    var changed = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      changed.appendCodePoint(change.applyAsInt(word.codePointAt(i)));
    }
    return changed.toString();
  }

  /** Spaces of any width, line ends, padding zeros and stray byte-order marks. */
  private static boolean isBlank(char c) {
    return c == 0
        || Character.isWhitespace(c)
        || (c > 0x7f && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
  }
}
