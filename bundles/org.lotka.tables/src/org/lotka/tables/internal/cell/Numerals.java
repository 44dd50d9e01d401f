package org.lotka.tables.internal.cell;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The two ways to write a number. Each may group thousands with the other's mark or a space. */
public enum Numerals {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 64;

  private final char mark;
  private final Pattern form;
  private final Pattern grouping;

  Numerals(char mark, char otherMark) {
    this.mark = mark;
    String separator = "[" + otherMark + " '’]";
    String whole = "(?:\\d+|[1-9]\\d{0,2}(" + separator + ")\\d{3}(?:\\1\\d{3})*)";
    // A comma at either end of a number is punctuation.
    String digits = mark == '.' ? whole + "(?:\\.\\d*)?|\\.\\d+" : whole + "(?:,\\d+)?";
    form = Pattern.compile("[-+]?(?:" + digits + ")(?:[eE][-+]?\\d+)?");
    grouping = Pattern.compile(separator);
  }

  public static boolean isNumber(String cell) {
    return POINT.admits(cell) || COMMA.admits(cell);
  }

  public boolean admits(String cell) {
    return cell.length() <= LONGEST && form.matcher(cell).matches();
  }

  public OptionalDouble read(String cell) {
    return admits(cell)
        ? OptionalDouble.of(
            Double.parseDouble(grouping.matcher(cell).replaceAll("").replace(mark, '.')))
        : OptionalDouble.empty();
  }

  public Numerals other() {
    return this == POINT ? COMMA : POINT;
  }
}
