package org.lotka.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.StudyResult;
import org.lotka.api.result.Table;
import org.lotka.charts.data.AicRanking;
import org.lotka.charts.data.Cell;
import org.lotka.charts.data.Comment;
import org.lotka.charts.data.SideBySide;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.study.run.RunOutcome;
import org.lotka.study.text.Spelling;

/** Each analysis's numbers with the methods side by side, and what a reader should be told. */
record ResultPrinter(PrintWriter out) {
  private static final int MOST_ROWS = 60;
  private static final int MOST_POINTS = 25;
  private static final int MOST_COMMENTS = 12;
  private static final int PRINTED_SPECIES = 3;

  void print(RunOutcome outcome) {
    StudyResult result = outcome.result();
    if (!result.title().isEmpty()) {
      out.println(result.title());
    }
    for (int i = 0; i < result.analyses().size(); i++) {
      AnalysisResult analysis = result.analyses().get(i);
      if (i > 0 || !result.title().isEmpty()) {
        out.println();
      }
      out.println(
          analysis.name()
              + (analysis.name().equals(analysis.kind()) ? "" : " (" + analysis.kind() + ")"));
      printNumbers(analysis, result.swept(), unprinted(result.ecosystem().species()));
      printComments(analysis);
    }
    printRankings(AicRanking.fitsOf(result, ""));
  }

  /** Prints nothing unless two fits have the same counts. */
  void printRankings(List<AicRanking.Entry> fits) {
    for (Table ranking : AicRanking.tables(fits)) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(ranking.columns().stream().map(Table.Column::heading).toList());
      IntStream.range(0, ranking.rows())
          .forEach(
              row ->
                  rows.add(
                      ranking.columns().stream()
                          .map(column -> Spelling.printable(Cell.text(column, row)))
                          .toList()));
      out.println();
      out.println(ranking.title());
      TextLayout.table(out, rows);
    }
  }

  /** A large community has thousands of numbers, so its first few species stand for the rest. */
  private static Set<String> unprinted(List<String> species) {
    return species.size() > LargeCommunity.FEW_SPECIES
        ? Set.copyOf(species.subList(PRINTED_SPECIES, species.size()))
        : Set.of();
  }

  private void printNumbers(AnalysisResult analysis, List<String> swept, Set<String> unprinted) {
    int points = analysis.points().size();
    int shown = Math.min(points, MOST_POINTS);
    SideBySide all = sample(analysis, shown);
    SideBySide numbers = without(unprinted, all);
    if (numbers.rows().size() < all.rows().size()) {
      TextLayout.item(
          out, "The numbers of " + unprinted.size() + " more species are in summary.csv.");
    }
    if (numbers.rows().isEmpty()) {
      return;
    }
    List<List<String>> rows = rowForEachPoint(numbers, swept);
    if (points == 1
        || numbers.methods().size() > 1
        || TextLayout.widthOf(rows) > TextLayout.WIDTH + 20) {
      shown = Math.min(shown, Math.max(2, MOST_ROWS * shown / numbers.rows().size()));
      rows = rowForEachQuantity(without(unprinted, sample(analysis, shown)), swept);
    } else {
      TextLayout.item(out, "by " + numbers.methods().get(0));
    }
    TextLayout.table(out, rows);
    if (shown < points) {
      TextLayout.item(
          out, "These are " + shown + " of the " + points + " points; summary.csv has them all.");
    }
  }

  private static SideBySide without(Set<String> species, SideBySide numbers) {
    return new SideBySide(
        numbers.methods(),
        numbers.rows().stream()
            .filter(row -> Stream.of(row.quantity().split("\\.")).noneMatch(species::contains))
            .toList());
  }

  /** The numbers at this many evenly spread points, the first and the last among them. */
  private static SideBySide sample(AnalysisResult analysis, int count) {
    long last = analysis.points().size() - 1;
    List<PointResult> points =
        IntStream.range(0, count)
            .mapToObj(i -> analysis.points().get((int) (i * last / Math.max(1, count - 1))))
            .toList();
    return SideBySide.of(
        new AnalysisResult(analysis.name(), analysis.kind(), points, List.of(), List.of()));
  }

  private static List<List<String>> rowForEachQuantity(SideBySide numbers, List<String> swept) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(swept, List.of("quantity"), numbers.methods()).flatMap(List::stream).toList());
    Map<String, Double> previous = Map.of();
    for (SideBySide.Row row : numbers.rows()) {
      List<String> cells =
          new ArrayList<>(
              row.parameters().equals(previous)
                  ? Collections.nCopies(swept.size(), "")
                  : place(row.parameters()));
      cells.add(row.quantity());
      numbers.methods().forEach(method -> cells.add(row.text(method)));
      rows.add(cells);
      previous = row.parameters();
    }
    return rows;
  }

  /** For a sweep by one method, as a paper would tabulate it. */
  private static List<List<String>> rowForEachPoint(SideBySide numbers, List<String> swept) {
    List<String> quantities =
        numbers.rows().stream().map(SideBySide.Row::quantity).distinct().toList();
    Map<Map<String, Double>, Map<String, String>> byPoint = new LinkedHashMap<>();
    for (SideBySide.Row row : numbers.rows()) {
      byPoint
          .computeIfAbsent(row.parameters(), any -> new HashMap<>())
          .put(row.quantity(), row.text(numbers.methods().get(0)));
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(swept.stream(), quantities.stream()).toList());
    byPoint.forEach(
        (point, cells) ->
            rows.add(
                Stream.concat(
                        place(point).stream(),
                        quantities.stream().map(name -> cells.getOrDefault(name, "")))
                    .toList()));
    return rows;
  }

  private static List<String> place(Map<String, Double> point) {
    return point.values().stream().map(PointResult::label).toList();
  }

  private void printComments(AnalysisResult analysis) {
    List<String> comments =
        Comment.on(analysis).stream().flatMap(comment -> comment.paragraphs().stream()).toList();
    if (!comments.isEmpty()) {
      out.println();
    }
    comments.stream().limit(MOST_COMMENTS).forEach(comment -> TextLayout.item(out, comment));
    if (comments.size() > MOST_COMMENTS) {
      TextLayout.item(out, "The report has " + (comments.size() - MOST_COMMENTS) + " more notes.");
    }
  }
}
