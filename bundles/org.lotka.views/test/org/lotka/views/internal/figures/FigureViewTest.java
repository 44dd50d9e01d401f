package org.lotka.views.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Figure.Role;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.Layer;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Shape;
import org.lotka.api.result.StudyResult;
import org.lotka.api.view.Snapshot;
import org.lotka.api.view.Snapshot.Freshness;
import org.lotka.charts.Chart;
import org.lotka.charts.geometry.Projection;
import org.lotka.views.internal.ViewFixture;
import org.lotka.views.internal.chart.ChartCanvas;

class FigureViewTest {
  private static final double[] VALUES = {1, 5, 9};

  private final ViewFixture views = new ViewFixture();

  @AfterEach
  void close() {
    views.close();
  }

  private static Figure line(String name, Role role) {
    return Figure.of(name, name, role, Axis.species("prey"), Axis.species("predator"))
        .with(new Shape.Line(VALUES, VALUES));
  }

  private static Figure map(Axis x, Axis y) {
    return Figure.of("map", "Map", Role.MAP, x, y)
        .with(new Shape.Regions(VALUES, VALUES, new int[3][3], List.of("stable")));
  }

  private static StudyResult result(Figure... figures) {
    return ViewFixture.result(new AnalysisResult("a", "a", List.of(), List.of(figures), List.of()));
  }

  private List<ChartCanvas> canvases() {
    return views.visible(ChartCanvas.class);
  }

  private ChartCanvas drawn() {
    views.await(() -> canvases().get(0).picture().isPresent());
    return canvases().get(0);
  }

  private void mouse(int type, double x, double y) {
    Projection projection = drawn().picture().orElseThrow().projection();
    Event event = new Event();
    event.button = 1;
    event.x = (int) Math.round(projection.across(x));
    event.y = (int) Math.round(projection.down(y));
    drawn().notifyListeners(type, event);
  }

  private void drag(double fromX, double fromY, double toX, double toY) {
    mouse(SWT.MouseDown, fromX, fromY);
    mouse(SWT.MouseMove, toX, toY);
    mouse(SWT.MouseUp, toX, toY);
  }

  @Test
  void anEmptyViewOffersTheAnalysisThatWouldFillIt() {
    new FigureView.Densities(views.shell(), views);
    views.show(result(line("series", Role.TIME_SERIES)), Freshness.COMPLETE);
    views.visible(Button.class).get(0).notifyListeners(SWT.Selection, new Event());

    assertThat(canvases()).isEmpty();
    assertThat(views.requests()).containsExactly("add stationary");
  }

  @Test
  void panelsAndPinnedMapsShareTheirAxes() {
    new FigureView.Maps(views.shell(), views);
    views.show(
        new Snapshot(
            Optional.of(result(panel("one", 3), panel("two", 5))),
            Freshness.COMPLETE,
            Optional.of(result(panel("one", 9)))));

    // Outer cells reach half way to where the next node would be.
    assertThat(canvases())
        .hasSize(3)
        .extracting(canvas -> canvas.chart().viewport().x().high())
        .containsOnly(12.5);
  }

  private static Figure panel(String name, double right) {
    Shape cells =
        new Shape.Regions(new double[] {1, 2, right}, VALUES, new int[3][3], List.of("stable"));
    return new Figure(
        name,
        name,
        Role.MAP,
        Axis.of("x"),
        Axis.of("y"),
        List.of(Layer.of(cells)),
        "map",
        FigureSettings.USUAL,
        false);
  }

  @Test
  void nothingIsOfferedWhileTheFirstRunIsAtWork() {
    new FigureView.Densities(views.shell(), views);
    views.show(new Snapshot(Optional.empty(), Freshness.FILLING_IN, Optional.empty()));

    assertThat(views.visible(Button.class)).isEmpty();
    assertThat(views.visible(Label.class))
        .extracting(Label::getText)
        .containsExactly("The study is running.");
  }

  @Test
  void anEmptyViewSaysWhyItsAnalysisHasNoAnswer() {
    new FigureView.Densities(views.shell(), views);
    PointResult point =
        new PointResult(Map.of(), Optional.of("the predator dies out"), List.of(), List.of());
    views.show(
        ViewFixture.result(
            new AnalysisResult("s", "stationary", List.of(point), List.of(), List.of())),
        Freshness.COMPLETE);

    assertThat(views.visible(Label.class))
        .extracting(Label::getText)
        .contains("No answer: the predator dies out.");
  }

  @Test
  void aClickOnThePhasePlaneStartsATrajectory() {
    new FigureView.PhasePlane(views.shell(), views);
    views.show(result(line("plane", Role.PHASE_PLANE)), Freshness.COMPLETE);
    drag(3, 7, 3, 7);

    assertThat(views.requests()).containsExactly("trajectory");
    assertThat(views.values().get("prey")).isCloseTo(3, within(0.03));
    assertThat(views.values().get("predator")).isCloseTo(7, within(0.03));
  }

  @Test
  void aClickOnAMapTakesItsParametersButNoOutcome() {
    new FigureView.Maps(views.shell(), views);
    views.show(result(map(Axis.parameter("a"), Axis.parameter("c"))), Freshness.COMPLETE);
    drag(3, 7, 3, 7);
    assertThat(views.values()).containsOnlyKeys("a", "c");

    views.show(result(map(Axis.parameter("a"), Axis.species("prey"))), Freshness.COMPLETE);
    drag(3, 7, 3, 7);
    assertThat(views.values()).containsOnlyKeys("a");
  }

  @Test
  void aMapThatIsOutOfDateTakesNoClick() {
    new FigureView.Maps(views.shell(), views);
    views.show(result(map(Axis.parameter("a"), Axis.parameter("c"))), Freshness.STALE);
    views.await(canvases().get(0)::isStale);
    drag(3, 7, 3, 7);

    assertThat(views.requests()).isEmpty();
  }

  @Test
  void aPictureIsCopied() {
    new FigureView.Other(views.shell(), views);
    views.show(result(line("f", Role.OTHER)), Freshness.COMPLETE);
    views.visible(FigurePane.class).get(0).copyPicture();

    Clipboard clipboard = new Clipboard(views.shell().getDisplay());
    assertThat(((ImageData) clipboard.getContents(ImageTransfer.getInstance())).width)
        .isEqualTo(1280);
    clipboard.dispose();
  }

  @Test
  void aZoomAndAScaleOutlastNewResults() {
    new FigureView.PhasePlane(views.shell(), views);
    views.show(result(line("plane", Role.PHASE_PLANE)), Freshness.COMPLETE);
    views.press("Log y");
    drag(2, 2, 6, 6);
    views.show(
        result(line("plane", Role.PHASE_PLANE).with(new Shape.Guide(20, true))),
        Freshness.COMPLETE);

    assertThat(views.requests()).isEmpty();
    assertThat(drawn().chart().viewport().x().high()).isCloseTo(6, within(0.05));
    assertThat(drawn().chart().viewport().y().logarithmic()).isTrue();
    views.press("Unzoom");
    assertThat(drawn().chart().viewport().x().high()).isGreaterThan(20);
  }

  @Test
  void theDataAreUnderThePointerAndInATable() {
    new FigureView.Other(views.shell(), views);
    views.show(result(line("plug-in", Role.OTHER)), Freshness.COMPLETE);
    mouse(SWT.MouseMove, 5.05, 5.05);

    assertThat(drawn().reading().orElseThrow().words())
        .isEqualTo("prey population = 5\npredator population = 5");
    views.press("Data");
    assertThat(views.tableLines()).hasSize(4).contains("line|5|5|");
  }

  @Test
  void aStaleResultIsMarkedAndCannotBeExported() {
    new FigureView.Densities(views.shell(), views);
    views.show(result(line("density", Role.DENSITY)), Freshness.STALE);
    views.await(canvases().get(0)::isStale);
    assertThat(views.tool("Export").isEnabled()).isFalse();

    views.show(result(line("density", Role.DENSITY)), Freshness.FILLING_IN);
    assertThat(canvases().get(0).isStale()).isFalse();
  }

  @Test
  void aSlowMethodsFigureKeepsItsPlaceButIsMarked() {
    new FigureView.Densities(views.shell(), views);
    views.show(result(line("slow", Role.DENSITY), line("quick", Role.DENSITY)), Freshness.COMPLETE);
    views.show(result(line("quick", Role.DENSITY)), Freshness.FILLING_IN);
    assertThat(canvases()).extracting(ChartCanvas::isStale).containsExactly(true, false);

    views.show(result(line("quick", Role.DENSITY)), Freshness.COMPLETE);
    assertThat(canvases())
        .extracting(canvas -> canvas.chart().figure().name())
        .containsExactly("quick");
  }

  @Test
  void aPinnedCurveSharesTheFrameAndAPinnedMapStandsBeside() {
    new FigureView.Maps(views.shell(), views);
    StudyResult result =
        result(map(Axis.parameter("a"), Axis.parameter("c")), line("branches", Role.MAP));
    views.show(new Snapshot(Optional.of(result), Freshness.COMPLETE, Optional.of(result)));

    assertThat(canvases())
        .extracting(canvas -> canvas.chart().figure().title())
        .containsExactly("Map", "Pinned: Map", "branches");
    assertThat(canvases().get(2).chart().svg()).contains("pinned");
  }

  @Test
  void aMapMarksTheCurrentValueAndAPinSaysWhatDiffers() {
    new FigureView.Maps(views.shell(), views);
    Figure branches =
        Figure.of("b", "b", Role.MAP, Axis.parameter("a"), Axis.species("prey"))
            .with(new Shape.Line(VALUES, VALUES));
    DoubleFunction<Optional<StudyResult>> at =
        value ->
            Optional.of(
                new StudyResult(
                    "",
                    Optional.empty(),
                    result().ecosystem().with("a", value),
                    1,
                    List.of(),
                    result(branches).analyses()));
    views.show(new Snapshot(at.apply(4), Freshness.COMPLETE, at.apply(2), "a = 2"));
    assertThat(canvases().get(0).chart().svg()).contains("a = 4", "pinned with a = 2");

    views.show(new Snapshot(at.apply(400), Freshness.COMPLETE, Optional.empty()));
    assertThat(canvases().get(0).chart().viewport().x().high()).isLessThan(20);
  }

  @Test
  void figuresOutOfSightAreNotDrawn() {
    new FigureView.Densities(views.shell(), views);
    views.show(
        result(
            IntStream.range(0, 8)
                .mapToObj(i -> line("f" + i, Role.DENSITY))
                .toArray(Figure[]::new)),
        Freshness.COMPLETE);
    drawn();

    assertThat(canvases().get(7).picture()).isEmpty();
    views.press("Alone");
    assertThat(canvases()).hasSize(1);
  }

  @Test
  void theViewScrollsOnceToTheFigureOfAnAddedAnalysis() {
    new FigureView.Other(views.shell(), views);
    AnalysisResult old =
        result(
                line("f", Role.OTHER),
                line("g", Role.OTHER),
                line("h", Role.OTHER),
                line("i", Role.OTHER))
            .analyses()
            .get(0);
    AnalysisResult atWork = new AnalysisResult("b", "b", List.of(), List.of(), List.of());
    AnalysisResult added =
        new AnalysisResult("b", "b", List.of(), List.of(line("j", Role.OTHER)), List.of());
    views.show(ViewFixture.result(old), Freshness.COMPLETE);
    views.show(ViewFixture.result(old, atWork), Freshness.FILLING_IN);
    PaneGrid grid = views.visible(PaneGrid.class).get(0);
    assertThat(grid.getOrigin().y).isZero();

    views.show(ViewFixture.result(old, added), Freshness.FILLING_IN);
    assertThat(grid.getOrigin().y).isPositive();
    grid.setOrigin(0, 0);
    views.show(ViewFixture.result(old, added), Freshness.COMPLETE);
    assertThat(grid.getOrigin().y).isZero();
  }

  @Test
  void anExportGetsItsEndingIfTheNameLacksIt() {
    FileExport png = FileExport.of(Chart.of(line("f", Role.OTHER)), FigureSettings.Format.PNG);

    assertThat(png.withEnding(Path.of("n=0.4"))).hasFileName("n=0.4.png");
    assertThat(png.withEnding(Path.of("prey.PNG"))).hasFileName("prey.PNG");
  }

  @Test
  void aChartIsExportedInThreeForms(@TempDir Path folder) throws IOException {
    for (FileExport export : FileExport.of(Chart.of(line("f", Role.OTHER)))) {
      export.writing().to(folder.resolve("f" + export.ending()));
    }

    assertThat(folder.resolve("f.png"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("\u0089PNG");
    assertThat(folder.resolve("f.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">prey population</text>");
    assertThat(folder.resolve("f.csv")).content(StandardCharsets.UTF_8).contains("line,9.0,9.0");
  }
}
