package org.lotka.tables.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private TextTable() {}

  static Layout read(String text) {
    Limit.ROWS.check(text.lines().count());
    List<String> lines = text.lines().toList();
    Separator separator =
        Trial.best(
            lines.stream()
                .filter(line -> !line.isBlank() && !isComment(line))
                .limit(SAMPLED_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLED_LETTERS)))
                .toList());
    List<Row> rows = split(lines, separator);
    if (hasRowNames(lines, rows)) {
      rows.set(
          0,
          new Row(
              rows.get(0).number(),
              Stream.concat(Stream.of(""), rows.get(0).cells().stream()).toList()));
    }
    return Layout.of(rows, commentedHeadings(lines, rows, separator), separator, List.of());
  }

  private static List<Row> split(List<String> lines, Separator separator) {
    String text =
        lines.stream()
            .map(line -> isComment(line) ? "" : separator.prepared(line))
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
                line -> separator.roughCells(line).stream().filter(Cells::isValue).count() > 1)) {
      throw Fault.at(row, "a quotation mark here is closed only after further rows; remove it");
    }
  }

  /** R's write.table starts each row with its number in quotes, and gives that no heading. */
  private static boolean hasRowNames(List<String> lines, List<Row> rows) {
    return rows.size() > 1
        && rows.get(1).width() == rows.get(0).cells().size() + 1
        && lines.get(rows.get(1).number() - 1).matches("\"1\"\\s\\d.*");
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
    Row row = new Row(number, separator.roughCells(comment));
    Row headings = separator == Separator.SPACES ? withUnitsJoined(row) : row;
    return headings.width() == rows.get(0).width()
            && headings.cells().stream().anyMatch(Cells::namesTime)
        ? List.of(headings)
        : List.of();
  }

  private static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }
}
