package org.ringroute.client.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column of a table can hold, with the titles by which it is known. */
public enum Column {
  FROM("from source src origin start tail u a 1"),
  TO("to target dst dest destination end head v b 2"),
  WEIGHT("weight cost distance dist length len time duration price w km m miles minutes"),
  REQUIRED("required require req mandatory fixed forced must"),
  NAME("name label title city town stop station place location site address node vertex point id"),
  X("x easting"),
  Y("y northing"),
  Z("z"),
  LAT("lat latitude"),
  LON("lon long lng longitude");

  /** Words that may stand beside a title, as in "From stop" or "distance_km". */
  private static final String FILLER =
      " name id city town stop station place location node vertex point edge is travel coord"
          + " coordinate in km m mi miles metres meters min minutes s sec seconds deg degrees ";

  private final String titles;

  Column(String titles) {
    this.titles = " " + titles + " ";
  }

  /** The name of this column in messages and flags. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The column that a title usually means, if any. */
  static @Nullable Column titled(String title) {
    List<String> words = words(title);
    var telling = new ArrayList<>(words);
    telling.removeIf(word -> FILLER.contains(" " + word + " "));
    if (words.isEmpty() || telling.size() > 1) {
      return null;
    }
    String word = telling.isEmpty() ? words.get(words.size() - 1) : telling.get(0);
    if (words.size() == 1 && word.length() == 1 && "ab12".contains(word)) {
      return null; // "Stop A" and "node2" are ends, but a bare "A" or "2" could be anything.
    }
    for (Column column : values()) {
      if (column.titles.contains(" " + word + " ")) {
        return column;
      }
    }
    return null;
  }

  /** The words and numbers of a title in small letters, up to a unit in brackets. */
  private static List<String> words(String title) {
    var spaced = new StringBuilder();
    char last = ' ';
    for (int i = 0; i < title.length() && "([".indexOf(title.charAt(i)) < 0; i++) {
      char c = title.charAt(i);
      boolean hump = Character.isLowerCase(last) && Character.isUpperCase(c);
      if (hump || Character.isDigit(c) != Character.isDigit(last)) {
        spaced.append(' ');
      }
      spaced.append(Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : ' ');
      last = c;
    }
    var words = new ArrayList<>(List.of(spaced.toString().split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }
}
