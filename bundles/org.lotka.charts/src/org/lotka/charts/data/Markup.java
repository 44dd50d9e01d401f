package org.lotka.charts.data;

/** Keeps text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and in a quoted attribute. What XML forbids becomes a replacement mark. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      switch (character) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> escaped.appendCodePoint(isAllowed(character) ? character : 0xfffd);
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowed(int character) {
    return character == '\n'
        || character == '\t'
        || character >= ' ' && character < 0xd800
        || character >= 0xe000 && character < 0xfffe
        || character > 0xffff;
  }
}
