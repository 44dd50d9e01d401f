package org.lotka.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.Finding;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Exporter;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.MethodResult;
import org.lotka.api.result.Note;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.api.result.StudyResult;
import org.lotka.api.result.Table;
import org.lotka.fixtures.Ecosystems;
import org.lotka.fixtures.Forcings;

class ExportersTest {
  private static final Ecosystem ECOSYSTEM =
      Ecosystems.habitat(0.6)
          .with(Forcings.white("prey", 0.01))
          .with(Forcings.white("d", "2", 0.02));

  @TempDir Path folder;

  private static Figure figure(String name) {
    double[] values = {1, 2, 3};
    return Figure.of(name, name, Figure.Role.OTHER, Axis.time(), Axis.of(name))
        .with(name, new Shape.Line(values, values));
  }

  private static PointResult point(Map<String, Double> parameters, String warning) {
    return new PointResult(
        parameters,
        Optional.empty(),
        List.of(
            new MethodResult("exact", Finding.missing("no law is known")),
            new MethodResult(
                "averaging",
                Finding.of(Answer.builder().add(Quantity.of("prey.mean", 465.5)).build())),
            new MethodResult(
                "monte-carlo",
                Finding.of(Answer.builder().add(Quantity.of("prey.mean", 401.234, 0.25)).build()))),
        List.of(Note.warning(warning)));
  }

  private static AnalysisResult analysis(String name, String figureName) {
    Table table =
        new Table(figureName, figureName, List.of(new Table.TextColumn(name, List.of(name))));
    return new AnalysisResult(
        name,
        "stationary",
        List.of(point(Map.of(), name)),
        List.of(figure(figureName)),
        List.of(table));
  }

  @Test
  void thePageShowsTheFileOfItsOwnResult() throws IOException {
    AnalysisResult first = analysis("first", "same");
    Drawings earlier =
        Drawings.of(new StudyResult("", Optional.empty(), ECOSYSTEM, 1, List.of(), List.of(first)));
    Figure retitled = figure("same").withTitle("Another title");
    AnalysisResult second =
        new AnalysisResult("first", "stationary", first.points(), List.of(retitled), List.of());
    AnalysisFiles files =
        new AnalysisFiles(
            first,
            "first",
            List.of(new AnalysisFiles.Filed<>(figure("same"), "first/same")),
            List.of());
    byte[] stale = earlier.file(files, 0, FigureSettings.Format.SVG);

    String page = export("", List.of(), second);

    byte[] svg = Files.readAllBytes(folder.resolve("results/first/same.svg"));
    assertThat(svg).isNotEqualTo(stale).asString(StandardCharsets.UTF_8).contains("Another title");
    assertThat(page).contains(Base64.getEncoder().encodeToString(svg));
    Reference.reachabilityFence(earlier);
  }

  private String export(String title, List<String> swept, AnalysisResult... analyses)
      throws IOException {
    StudyResult result =
        new StudyResult(title, Optional.empty(), ECOSYSTEM, 1, swept, List.of(analyses));
    Path results = Files.createDirectory(folder.resolve("results"));
    for (Exporter exporter :
        List.of(new TableExporter(), new FigureExporter(), new ReportExporter())) {
      exporter.export(result, results);
    }
    return Files.readString(results.resolve("report.html"));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  @Test
  void everyFigureAndTableHasItsFilesAndTheReportLinksToThem() throws IOException {
    String page = export("Title", List.of(), analysis("stationary", "density"));
    List<String> linked =
        List.of(
            "stationary/density.png",
            "stationary/density.svg",
            "stationary/density.csv",
            "stationary/density-2.csv");

    assertThat(files())
        .hasSize(5)
        .containsAll(linked.stream().map(file -> "results/" + file).toList());
    assertThat(page).contains(linked.stream().map(file -> "href=\"" + file + '"').toList());
  }

  @Test
  void aFigureHasOnlyItsOwnFormatsAndItsCsvKeepsItsHeadings() throws IOException {
    var days =
        new FigureSettings.AxisSettings(Optional.of("days"), Optional.empty(), Optional.empty());
    var settings =
        new FigureSettings(
            Optional.empty(),
            List.of(FigureSettings.Format.PDF),
            Optional.empty(),
            true,
            true,
            days,
            days,
            days);
    List<Figure> figures = List.of(figure("set").withSettings(settings), figure("usual"));

    String page =
        export("Title", List.of(), new AnalysisResult("a", "a", List.of(), figures, List.of()));

    assertThat(files())
        .filteredOn(file -> file.contains("/set."))
        .containsOnly("results/a/set.pdf", "results/a/set.csv");
    assertThat(page).contains("href=\"a/set.pdf\"").doesNotContain("a/set.png", "a/usual.pdf");
    assertThat(folder.resolve("results/a/set.csv")).content().startsWith("subject,shape,time,set");
  }

  @Test
  void theReportHoldsTheWholeStory() throws IOException {
    String page = export("Didinium", List.of(), analysis("stationary", "density"));

    assertThat(page)
        .contains(
            "<h1>Didinium</h1>", "<mfrac>", "white noise of intensity 0.01", " becomes ", ">898<")
        .contains(
            "title=\"prey.mean in summary.csv\">mean of prey<",
            ">465.5<",
            ">401.23 ± 0.25<",
            "Not used (exact):</strong> no law is known.",
            "1 warning")
        .contains("src=\"data:image/svg+xml;base64,")
        .doesNotContain("http://", "https://");
  }

  @Test
  void namesStayTextAndWithinTheFolder() throws IOException {
    String text = "../../\"><script>alert(1)</script>";
    String page = export(text, List.of(), analysis(text, text), analysis("Report.html", ".."));

    assertThat(page).doesNotContain("<script").contains("&quot;&gt;&lt;script&gt;");
    assertThat(files()).hasSize(9).allMatch(file -> file.startsWith("results/"));
  }

  @Test
  void aSweepOfManyPointsMakesAShortPage() throws IOException {
    List<PointResult> points =
        IntStream.range(0, 900)
            .mapToObj(i -> point(Map.of("n", i / 1000.0), "They differ by " + i + "%."))
            .toList();
    String page =
        export("Sweep", List.of("n"), new AnalysisResult("a", "a", points, List.of(), List.of()));

    assertThat(page)
        .containsOnlyOnce("They differ")
        .contains("<summary>mean of prey", "first 500 of 900", ">swept<");
  }

  @Test
  void closePointsOfASweepAreToldApart() throws IOException {
    List<PointResult> points =
        List.of(point(Map.of("n", 0.12341), "Mind this."), point(Map.of("n", 0.12342), "Beware."));
    String page =
        export(
            "Title",
            List.of("n"),
            new AnalysisResult("near", "stationary", points, List.of(), List.of()));

    assertThat(page).contains(">0.12341<", ">0.12342<", "At n = 0.12342: Beware.");
  }
}
