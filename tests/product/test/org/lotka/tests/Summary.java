package org.lotka.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The summary.csv of a results folder. */
public record Summary(String text, List<CSVRecord> rows) {
  public static Summary of(Path results) throws IOException {
    String text = Files.readString(results.resolve("summary.csv"));
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      return new Summary(text, parser.getRecords());
    }
  }

  /** The value at the first point of the sweep, if there is one. */
  public double value(String analysis, String quantity, String method) {
    return Double.parseDouble(row(analysis, quantity, method).get(3));
  }

  public double standardError(String analysis, String quantity, String method) {
    return Double.parseDouble(row(analysis, quantity, method).get(4));
  }

  private CSVRecord row(String... key) {
    return rows.stream()
        .filter(row -> row.toList().subList(0, key.length).equals(List.of(key)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No row " + List.of(key) + " in\n" + text));
  }
}
