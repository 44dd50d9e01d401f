package org.lotka.charts.data;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.lotka.api.result.Table;

/** Writes a table as CSV. Numbers read back exactly, and text cannot become a formula. */
public final class Csv {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  /** What a spreadsheet takes for the start of a formula. */
  private static final String FORMULA_STARTS = "=+-@";

  private static final int MOST_REMEMBERED = 2048;

  private Csv() {}

  public static void write(Table table, Path file) throws IOException {
    try (Writer writer = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
      write(table, writer);
    }
  }

  public static void write(Table table, Writer writer) throws IOException {
    List<Table.Column> columns = table.columns();
    writer.write(columns.stream().map(c -> text(c.heading())).collect(Collectors.joining(",")));
    writer.write('\n');
    List<IntFunction<String>> cells = columns.stream().map(Csv::cells).toList();
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < table.rows(); row++) {
      line.setLength(0);
      for (int column = 0; column < cells.size(); column++) {
        line.append(column == 0 ? "" : ",").append(cells.get(column).apply(row));
      }
      writer.append(line.append('\n'));
    }
  }

  /** Tidy tables repeat their labels and their grids, so each is spelt only once. */
  private static IntFunction<String> cells(Table.Column column) {
    if (column instanceof Table.NumberColumn numbers) {
      Map<Double, String> spelt = new HashMap<>();
      return row ->
          spelt.size() < MOST_REMEMBERED
              ? spelt.computeIfAbsent(numbers.cells()[row], Csv::number)
              : number(numbers.cells()[row]);
    }
    Map<String, String> quoted = new HashMap<>();
    return row -> quoted.computeIfAbsent(((Table.TextColumn) column).cells().get(row), Csv::text);
  }

  /** One cell: empty for NaN, and an infinity as R and pandas read it. */
  public static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  /** One cell, quoted if need be. */
  public static String text(String text) {
    String content = text.strip();
    boolean formula = !content.isEmpty() && FORMULA_STARTS.indexOf(content.charAt(0)) >= 0;
    return content.isEmpty() ? "" : FORMAT.format(formula ? "'" + text : text);
  }
}
