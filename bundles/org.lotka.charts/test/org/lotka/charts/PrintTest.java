package org.lotka.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.FigureSettings.AxisSettings;
import org.lotka.api.result.FigureSettings.Size;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;
import org.lotka.api.setting.Interval;
import org.lotka.charts.data.FigureData;
import org.lotka.charts.geometry.Scale;
import org.w3c.dom.Element;

/** Figures of a given size. Lengths follow from 25.4 mm and 72 points to the inch. */
class PrintTest {
  private static final Size COLUMN = new Size(85, OptionalDouble.empty(), 300, 8);
  private static final double[] ENDS = {1, 3};
  private static final Figure LINE =
      Figure.of("f", "Own title", Figure.Role.OTHER, Axis.of("across"), Axis.of("up"))
          .with("prey", new Shape.Line(ENDS, ENDS));

  private static Figure printed(
      Figure figure, Size size, String title, AxisSettings x, AxisSettings y) {
    return figure.withSettings(
        new FigureSettings(
            Optional.of(size),
            List.of(),
            Optional.of(title),
            true,
            true,
            x,
            y,
            AxisSettings.AUTOMATIC));
  }

  private static Chart printed(Figure figure, Size size, String title) {
    return Chart.of(printed(figure, size, title, AxisSettings.AUTOMATIC, AxisSettings.AUTOMATIC));
  }

  private static AxisSettings labelled(String label) {
    return new AxisSettings(Optional.of(label), Optional.empty(), Optional.empty());
  }

  private static AxisSettings between(double low, double high) {
    return new AxisSettings(
        Optional.empty(), Optional.of(Interval.closed(low, high)), Optional.empty());
  }

  private static List<TextPosition> lettersOf(PDDocument pdf) throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition letter) {
        letters.add(letter);
      }
    }.getText(pdf);
    return letters;
  }

  @Test
  void allThreeFormatsHaveTheGivenSize() throws Exception {
    Chart chart = printed(LINE, new Size(85, OptionalDouble.of(60), 600, 7), "");

    try (PDDocument pdf = Loader.loadPDF(chart.pdf())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(240.94f, within(0.01f));
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(170.08f, within(0.01f));
      assertThat(lettersOf(pdf))
          .filteredOn(letter -> Character.isDigit(letter.getUnicode().charAt(0)))
          .isNotEmpty()
          .allSatisfy(digit -> assertThat(digit.getXScale()).isCloseTo(7, within(0.01f)));
    }
    Element svg = Svgs.parse(chart.svg()).getDocumentElement();
    assertThat(svg.getAttribute("width") + " " + svg.getAttribute("height")).isEqualTo("85mm 60mm");
    // ISO 15948 puts the size at byte 16; the dots in a metre follow the header chunk.
    ByteBuffer png = ByteBuffer.wrap(chart.png());
    assertThat(List.of(png.getInt(16), png.getInt(20), png.getInt(41)))
        .containsExactly(2008, 1417, 23_622);
  }

  @Test
  void aPdfHasRealTextInAnEmbeddedSubsetAndNoImage() throws IOException {
    String title = "Жертва σ² = αβ, fit (d⁻¹)";
    byte[] bytes = printed(LINE, COLUMN, title).pdf();

    assertThat(printed(LINE, COLUMN, title).pdf()).isEqualTo(bytes).hasSizeLessThan(40_000);
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(title, "prey");
      assertThat(lettersOf(pdf))
          .extracting(TextPosition::getFont)
          .allMatch(
              font -> font.isEmbedded() && font.getName().matches("[A-Z]{6}\\+LiberationSans"));
      PDResources page = pdf.getPage(0).getResources();
      PDFormXObject drawing =
          (PDFormXObject) page.getXObject(page.getXObjectNames().iterator().next());
      assertThat(drawing.getResources().getXObjectNames()).isEmpty();
    }
  }

  @Test
  void scriptsThatTheEmbeddedFontLacksKeepTheirText() throws IOException {
    for (String title : List.of("كثافة", "猎物 density", "a\u200bb 𝒩")) {
      try (PDDocument pdf = Loader.loadPDF(printed(LINE, COLUMN, title).pdf())) {
        assertThat(new PDFTextStripper().getText(pdf).codePoints())
            .containsAll(title.codePoints().boxed().toList());
      }
    }
    // Unicode will never assign this one.
    assertThat(printed(LINE, COLUMN, "a\ufdd0").missingLetters())
        .get()
        .asString()
        .contains("\ufdd0");
    assertThat(printed(LINE, COLUMN, "σ Ж").missingLetters()).isEmpty();
  }

  @Test
  void longWordsAreWrappedAndALongLegendTakesNothingFromThePlot() throws IOException {
    String words =
        "Stationary probability density of the prey population in summer (litres per individual)";
    Figure crowded = LINE;
    for (int i = 0; i < 9; i++) {
      crowded =
          crowded.with(i == 0 ? words : "carrying capacity = " + i, new Shape.Line(ENDS, ENDS));
    }

    Chart chart = Chart.of(printed(crowded, COLUMN, words, labelled(words), labelled(words)));

    try (PDDocument pdf = Loader.loadPDF(chart.pdf())) {
      var page = pdf.getPage(0).getMediaBox();
      List<TextPosition> letters = lettersOf(pdf);
      assertThat(letters)
          .allMatch(
              letter ->
                  page.contains(letter.getEndX(), letter.getEndY())
                      && page.contains(
                          letter.getTextMatrix().getTranslateX(),
                          letter.getTextMatrix().getTranslateY()));
      assertThat(letters.stream().map(TextPosition::getUnicode)).filteredOn(")"::equals).hasSize(4);
      assertThat(page.getHeight()).isGreaterThan(0.9f * page.getWidth());
    }
  }

  @Test
  void aLegendThatAGivenHeightCannotHoldSaysWhatItLeavesOut() throws Exception {
    Figure crowded = LINE;
    for (int i = 0; i < 9; i++) {
      crowded =
          crowded.with("the carrying capacity of the prey is " + i, new Shape.Line(ENDS, ENDS));
    }

    String svg = printed(crowded, new Size(85, OptionalDouble.of(50), 300, 8), "").svg();

    assertThat(Svgs.texts(Svgs.parse(svg))).anyMatch(text -> text.matches("and \\d more"));
  }

  @Test
  void labelsAndRangesChangeTheDrawingAndNotTheData() throws Exception {
    Chart chart =
        Chart.of(
            printed(LINE.withScales(false, true), COLUMN, "", labelled("days"), between(0, 7)));

    assertThat(chart.viewport().y()).isEqualTo(new Scale(0, 7, false));
    assertThat(Svgs.texts(Svgs.parse(chart.svg())))
        .contains("days")
        .doesNotContain("across", "Own title");
    assertThat(FigureData.of(chart.figure()).columns())
        .extracting(Table.Column::heading)
        .contains("across")
        .doesNotContain("days");
  }

  @Test
  void theVerticalAxisSuitsThePartThatTheHorizontalRangeShows() {
    double[] x = {0, 1, 2, 3, 4};
    Figure figure =
        LINE.withLayers(List.of(Layer.of(new Shape.Line(x, new double[] {900, 50, 60, 70, 900}))));

    Scale up =
        Chart.of(printed(figure, COLUMN, "", between(1.5, 2.5), AxisSettings.AUTOMATIC))
            .viewport()
            .y();

    assertThat(up.low()).isBetween(45.0, 50.0);
    assertThat(up.high()).isBetween(70.0, 75.0);
  }

  private static Figure panel(String name, String family, double right, double peak) {
    Shape map =
        new Shape.Surface(
            new double[] {1, right}, ENDS, new double[][] {{1, 2}, {2, peak}}, Axis.of("z"));
    return new Figure(
        name,
        name,
        Figure.Role.MAP,
        Axis.of("x"),
        Axis.of("y"),
        List.of(Layer.of(map)),
        family,
        FigureSettings.USUAL,
        false);
  }

  @Test
  void panelsShareTheirFrameAndTheirColoursUnlessTheStudySetsOne() {
    Figure pinned =
        printed(panel("c", "f", 99, 3), COLUMN, "", between(0, 2), AxisSettings.AUTOMATIC);
    Figure stranger = panel("d", "d", 500, 500);

    List<Figure> shared =
        SharedAxes.of(List.of(panel("a", "f", 3, 9), stranger, panel("b", "f", 5, 4), pinned));

    assertThat(shared.get(1)).isSameAs(stranger);
    // Outer cells reach half way to where the next node would be.
    assertThat(Stream.of(0, 2, 3).map(i -> Chart.of(shared.get(i)).viewport().x()))
        .containsExactly(new Scale(-1, 7, false), new Scale(-1, 7, false), new Scale(0, 2, false));
    assertThat(Stream.of(0, 2, 3).map(i -> Chart.of(shared.get(i)).colourScale().orElseThrow()))
        .containsOnly(new Scale(1, 9, false));
  }

  @Test
  void panelsWithNegativeValuesKeepZeroInTheMiddleOfTheirColours() {
    List<Figure> shared = SharedAxes.of(List.of(panel("a", "f", 3, -3), panel("b", "f", 3, 8)));

    assertThat(shared.stream().map(panel -> Chart.of(panel).colourScale().orElseThrow()))
        .containsOnly(new Scale(-8, 8, false));
  }
}
