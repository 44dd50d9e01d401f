package org.lotka.charts.data;

/** Keeps text as text in HTML and SVG. */
public final class Markup {
  private static final String REPLACEMENT = Character.toString(0xfffd);

  private Markup() {}

  /** Safe between tags and in a quoted attribute. What XML forbids becomes a replacement mark. */
  public static String escape(String text) {
    char[] letters = text.toCharArray();
    StringBuilder escaped = new StringBuilder(letters.length);
    // A community's equations are long, so what needs no change is copied in stretches.
    int copied = 0;
    for (int at = 0; at < letters.length; at++) {
      if (isPlain(letters[at])) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        at++;
      } else {
        escaped.append(letters, copied, at - copied).append(entity(letters[at]));
        copied = at + 1;
      }
    }
    return copied == 0 ? text : escaped.append(letters, copied, letters.length - copied).toString();
  }

  private static String entity(char letter) {
    return switch (letter) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      default -> REPLACEMENT;
    };
  }

  private static boolean isPlain(char letter) {
    return switch (letter) {
      case '&', '<', '>', '"', '\'' -> false;
      case '\n', '\t' -> true;
      default -> letter >= ' ' && letter < 0xd800 || letter >= 0xe000 && letter < 0xfffe;
    };
  }
}
