package org.lotka.tables.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lotka.tables.Row;
import org.lotka.tables.internal.Fault;
import org.lotka.tables.internal.cell.Cells;

/** Splits text into rows of cells, with the separator that makes most sense of it. */
final class TextTable {
  private static final int SAMPLED_LINES = 200;
  private static final int SAMPLED_LETTERS = 1000;

  /** A row may start with a spreadsheet's error, such as #N/A, and is then no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(?:#(?!N/A|[A-Z/0]++[!?])|%\\s|//|```)");

  private static final Pattern SPACES = Pattern.compile("[ \\t]+");

  private TextTable() {}

  static Layout read(String text) {
    Limit.ROWS.check(text.lines().count());
    List<String> lines = text.lines().toList();
    Separator separator = separatorOf(lines);
    List<Row> rows = split(lines, separator);
    return Layout.of(rows, commentedHeadings(lines, rows, separator), separator, List.of());
  }

  /** Tabs and semicolons come first, since commas and spaces also stand inside numbers. */
  private static Separator separatorOf(List<String> lines) {
    List<String> sample =
        lines.stream()
            .filter(line -> !line.isBlank() && !isComment(line))
            .limit(SAMPLED_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), SAMPLED_LETTERS)))
            .toList();
    Trial commas = Trial.of(sample, Separator.COMMA);
    Trial spaces = Trial.of(sample, Separator.SPACES);
    for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON)) {
      if (2 * Trial.of(sample, separator).rows() > Math.max(commas.rows(), spaces.rows())) {
        return separator;
      }
    }
    return spaces.sense() > commas.sense() ? Separator.SPACES : Separator.COMMA;
  }

  /** The rows that a separator gives two values, and a score that mangled numbers lower. */
  private record Trial(int rows, long sense) {
    static Trial of(List<String> lines, Separator separator) {
      int rows = 0;
      long sense = 0;
      for (String line : lines) {
        List<String> cells = roughCells(line, separator);
        long values = cells.stream().filter(Cells::isValue).count();
        if (values >= 2) {
          rows++;
          long mangled = cells.stream().filter(Trial::hasDigit).count() - values;
          sense += Math.max(1, 2 * values - mangled);
        }
      }
      return new Trial(rows, sense);
    }

    private static boolean hasDigit(String cell) {
      return cell.chars().anyMatch(Character::isDigit);
    }
  }

  private static List<String> roughCells(String line, Separator separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean inQuotes = false;
    for (char letter : (prepared(line, separator) + separator.mark()).toCharArray()) {
      if (letter == '"') {
        inQuotes = !inQuotes;
      } else if (letter == separator.mark() && !inQuotes) {
        cells.add(Cells.tidy(cell.toString()));
        cell.setLength(0);
      } else {
        cell.append(letter);
      }
    }
    return cells;
  }

  private static List<Row> split(List<String> lines, Separator separator) {
    String text =
        lines.stream()
            .map(line -> isComment(line) ? "" : prepared(line, separator))
            .collect(Collectors.joining("\n", "", "\n"));
    Limit.CELLS.check(text.chars().filter(letter -> letter == separator.mark()).count());
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.mark())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != Separator.SPACES)
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Row row = new Row(line, record.stream().map(Cells::tidy).toList());
        Limit.COLUMNS.check(row.width());
        record.forEach(cell -> checkNoRowInside(cell, row, separator));
        if (row.width() > 0) {
          rows.add(separator == Separator.SPACES ? withUnitsJoined(row) : row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new Fault("row " + line + ": a quotation mark is never closed");
    }
    return rows;
  }

  /** Two stray quotation marks would hide all the rows between them. */
  private static void checkNoRowInside(String cell, Row row, Separator separator) {
    if (cell.indexOf('\n') >= 0
        && cell.lines()
            .skip(1)
            .anyMatch(
                line -> roughCells(line, separator).stream().filter(Cells::isValue).count() > 1)) {
      throw Fault.at(row, "a quotation mark here is closed only after further rows; remove it");
    }
  }

  /** Spaces would part "time (days)" into two headings. */
  private static Row withUnitsJoined(Row row) {
    if (row.cells().stream().noneMatch(cell -> cell.startsWith("("))
        || row.cell(0).startsWith("(")
        || Cells.isValue(row.cell(0))) {
      return row;
    }
    List<String> joined = new ArrayList<>();
    boolean open = false;
    for (String cell : row.cells()) {
      open |= cell.startsWith("(");
      joined.add(open ? joined.remove(joined.size() - 1) + " " + cell : cell);
      open &= !cell.endsWith(")");
    }
    return new Row(row.number(), joined);
  }

  /** NumPy and gnuplot write the headings as a comment just above the first row. */
  private static List<Row> commentedHeadings(
      List<String> lines, List<Row> rows, Separator separator) {
    int number = rows.isEmpty() ? 0 : rows.get(0).number() - 1;
    if (number == 0 || lines.get(number - 1).length() > SAMPLED_LETTERS) {
      return List.of();
    }
    String comment = lines.get(number - 1).replaceFirst("^\\s*[#%/]+ *", "");
    Row row = new Row(number, roughCells(comment, separator));
    Row headings = separator == Separator.SPACES ? withUnitsJoined(row) : row;
    return headings.width() == rows.get(0).width()
            && headings.cells().stream().anyMatch(Cells::namesTime)
        ? List.of(headings)
        : List.of();
  }

  private static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  private static String prepared(String line, Separator separator) {
    return separator == Separator.SPACES ? SPACES.matcher(line.strip()).replaceAll(" ") : line;
  }
}
