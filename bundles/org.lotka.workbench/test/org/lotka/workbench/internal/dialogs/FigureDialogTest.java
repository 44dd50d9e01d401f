package org.lotka.workbench.internal.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.FigureSettings.Format;
import org.lotka.api.result.StudyResult;
import org.lotka.api.view.Snapshot;
import org.lotka.charts.Chart;
import org.lotka.charts.FigureEditor;
import org.lotka.charts.geometry.Scale;
import org.lotka.charts.geometry.Viewport;
import org.lotka.stability.internal.linear.LinearStationary;
import org.lotka.stability.internal.paths.NumericPaths;
import org.lotka.study.Catalogue;
import org.lotka.study.Study;
import org.lotka.study.read.StudyReader;
import org.lotka.study.run.Run;
import org.lotka.study.run.RunListener;
import org.lotka.study.text.StudyDocument;
import org.lotka.workbench.internal.Echo;
import org.lotka.workbench.internal.EditorFixture;
import org.lotka.workbench.internal.help.Manual;
import org.lotka.workbench.internal.help.ManualPlace;
import org.lotka.workbench.internal.help.ManualWindow;
import org.lotka.workbench.internal.style.Widgets;

class FigureDialogTest {
  @TempDir Path folder;
  private final Echo quick = new Echo(Standing.EXACT);
  private final Echo slow = new Echo(Standing.SAMPLED);
  private final Catalogue catalogue =
      Echo.catalogue(quick, slow, new LinearStationary(), new NumericPaths());
  private final Map<Format, byte[]> exported = new EnumMap<>(Format.class);
  private EditorFixture editor;

  @BeforeEach
  void openStudy() {
    editor = new EditorFixture(folder, catalogue);
    editor.open("study.toml", Echo.study());
    awaitFigures();
  }

  @AfterEach
  void closeWindow() {
    editor.close();
  }

  @Test
  void whatItExportsIsWhatARunOfTheSavedStudyDrawsAndNothingIsRunAgain() {
    openDialog("stationary", "prey-density", Optional.empty());
    editor.type("figure x_label", "Prey (ind. L⁻¹)");
    editor.pick("figure y_scale", "log");
    editor.click("figure Grid");
    editor.pick("figure scope", "All figures of the study");
    editor.type("figure width", "90");
    Stream.of(Format.values()).forEach(format -> editor.click("Export " + format + "…"));
    assertThat(editor.text()).isEqualTo(Echo.study());

    editor.click("Keep in the study");

    assertThat(editor.text())
        .isEqualToIgnoringWhitespace(
            Echo.study()
                + """
                [figures]
                width = 90
                [[figure]]
                name = "prey-density"
                formats = ["pdf", "png", "svg"]
                x_label = "Prey (ind. L⁻¹)"
                y_scale = "log"
                grid = false
                """);
    assertThat(editor.snapshot().freshness()).isEqualTo(Snapshot.Freshness.COMPLETE);
    assertThat(List.of(quick.begun.get(), slow.begun.get())).containsOnly(1);
    assertThat(shown("stationary", "prey-density").settings().grid()).isFalse();
    assertThat(editor.workspace.run().outcome().orElseThrow().study().document().text())
        .isEqualTo(editor.text());
    Chart remade = Chart.of(figure(run(), "stationary", "prey-density"));
    assertThat(exported)
        .hasSize(3)
        .allSatisfy((format, file) -> assertThat(file).isEqualTo(remade.file(format)));

    editor.workspace.study().undo();

    assertThat(editor.text()).isEqualTo(Echo.study());
    assertThat(shown("stationary", "prey-density").settings()).isEqualTo(FigureSettings.USUAL);
  }

  @Test
  void aFaultIsExplainedAndCannotBeKept() {
    openDialog("stationary", "prey-density", Optional.empty());
    editor.type("figure x_range", "0, 3");
    editor.pick("figure x_scale", "log");

    assertThat(editor.control("Verdict", Label.class).getText())
        .contains("X range: on a logarithmic scale");
    assertThat(editor.control("Keep in the study", Button.class).isEnabled()).isFalse();
    assertThat(editor.control("Export PDF…", Button.class).isEnabled()).isFalse();

    editor.pick("figure x_scale", "automatic");

    assertThat(editor.control("Keep in the study", Button.class).isEnabled()).isTrue();
  }

  @Test
  void keepingTheZoomOfAPreviewAsksForItsPaths() {
    editor.open("calm.toml", "model = 'habitat'\n[[analysis]]\nkind = 'stationary'\n");
    awaitFigures();
    Viewport zoom =
        new Viewport(new Scale(0, 12.3456, false), new Scale(1000.12345, 1000.5678, false));
    openDialog("preview", "time-series", Optional.of(zoom));
    assertThat(editor.control("figure y_range", Text.class).getText())
        .isEqualTo("1000.12, 1000.57");

    editor.click("Keep in the study");

    assertThat(Chart.of(figure(run(), "paths", "time-series")).viewport().x())
        .isEqualTo(new Scale(0, 12.3, false));
  }

  @Test
  void aTableThatMissesItsFigureIsToldInTheStatusLine() {
    editor.workspace.study().retype(this, Echo.study() + "[[figure]]\nname = 'pray-density'\n");

    assertThat(editor.status()).contains("did you mean 'prey-density'? (line 17)");
  }

  @Test
  void theManualOpensNoExampleUnderIt() {
    editor.write("docs/a.md", "[example](../other.toml)");
    editor.write("other.toml", "model = 'habitat'");
    openDialog("stationary", "prey-density", Optional.empty());
    Shell dialog = editor.control("Keep in the study", Button.class).getShell();
    Shell manual =
        ManualWindow.show(
            dialog,
            new Manual(folder.resolve("docs")),
            ManualPlace.of("a.md"),
            editor.workspace.files()::open);
    editor.settle();

    editor.clickWord((StyledText) Widgets.find(manual, "Page").orElseThrow(), "example");

    assertThat(editor.text()).isEqualTo(Echo.study());
    assertThat(manual.getText()).startsWith("Close “Figure for a journal”");
  }

  private void awaitFigures() {
    editor.await("the figures", () -> editor.snapshot().freshness() == Snapshot.Freshness.COMPLETE);
  }

  private void openDialog(String analysis, String name, Optional<Viewport> zoom) {
    FigureEditor.Request request =
        new FigureEditor.Request(
            analysis,
            shown(analysis, name),
            zoom,
            (chart, format) -> exported.put(format, chart.file(format)));
    editor.workspace.explorer().editFigure(request);
    new FigureDialog(editor.shell, editor.prompts.drafts.remove(), request.export()).create();
  }

  private Figure shown(String analysis, String name) {
    return figure(editor.snapshot().result().orElseThrow(), analysis, name);
  }

  private StudyResult run() {
    Study study =
        new StudyReader(catalogue)
            .read(StudyDocument.of(editor.text()), folder)
            .study()
            .orElseThrow();
    return new Run(study, 1, RunListener.NONE).call().result();
  }

  private static Figure figure(StudyResult result, String analysis, String name) {
    return result.analyses().stream()
        .filter(each -> each.name().equals(analysis))
        .flatMap(each -> each.figures().stream())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
