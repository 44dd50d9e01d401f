package org.lotka.study.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** What is too much for the parser, and so is refused before it starts. */
final class TextLimits {
  /** The parser needs several hundred bytes of heap for each. */
  static final int CHARACTERS = 200_000;

  static final String TOO_LARGE =
      "the study is too large: the limit is " + CHARACTERS + " characters";

  /** The parser's time grows with the square of a stretch of blank lines and comments. */
  private static final int IDLE_LINES = 1000;

  /** The first lines of a stretch cost next to nothing, and are not counted. */
  private static final int SHORT_STRETCH = 10;

  private static final Pattern IDLE = Pattern.compile("(?s)[\\s\\p{Z}\\p{Cf}\\x1a]*+(#.*)?");

  private TextLimits() {}

  static Optional<Problem> exceededBy(String text) {
    if (text.length() > CHARACTERS) {
      return Optional.of(new Problem(KeyPath.ROOT, 1, 1, TOO_LARGE));
    }
    String[] lines = Typography.linesOf(text);
    int stretch = 0;
    int counted = 0;
    for (int row = 0; row < lines.length; row++) {
      stretch = IDLE.matcher(lines[row]).matches() ? stretch + 1 : 0;
      if (stretch > SHORT_STRETCH && ++counted > IDLE_LINES) {
        String message =
            "there are too many blank lines and comments in long stretches: the limit is "
                + IDLE_LINES;
        return Optional.of(new Problem(KeyPath.ROOT, row + 1, 1, message));
      }
    }
    return Optional.empty();
  }
}
