package org.lotka.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotka.api.result.Figure;
import org.lotka.api.result.FigureSettings;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;
import org.lotka.charts.data.FigureData;
import org.lotka.charts.data.PhaseLayers;
import org.lotka.charts.geometry.Projection;
import org.lotka.charts.geometry.Scale;
import org.lotka.charts.geometry.Viewport;
import org.lotka.charts.internal.Composition;
import org.lotka.charts.internal.PinnedLayers;
import org.lotka.charts.internal.output.Medium;
import org.lotka.charts.internal.output.Paper;
import org.lotka.charts.internal.output.Pdf;
import org.lotka.charts.internal.output.Png;
import org.lotka.charts.internal.output.SvgDocument;
import org.lotka.charts.internal.output.SvgGraphics;
import org.lotka.charts.internal.output.Typeface;
import org.lotka.charts.internal.range.Cells;
import org.lotka.charts.internal.range.ColourScale;
import org.lotka.charts.internal.range.Framing;

/** A figure as it is drawn. It is immutable, so any thread may draw it. Sizes are in points. */
public final class Chart {
  private final Figure figure;
  private final PinnedLayers pinned;
  private final Optional<Viewport> zoom;

  private Chart(Figure figure, PinnedLayers pinned, Optional<Viewport> zoom) {
    this.figure = figure;
    this.pinned = pinned;
    this.zoom = zoom;
  }

  public static Chart of(Figure figure) {
    FigureSettings settings = figure.settings();
    Figure scaled =
        figure.withScales(
            settings.x().isLogarithmic(figure.x().logarithmic()),
            settings.y().isLogarithmic(figure.y().logarithmic()));
    return new Chart(
        scaled.withLayers(PhaseLayers.numbered(scaled)),
        new PinnedLayers(List.of(), ""),
        Optional.empty());
  }

  /** Whether the figure is a heat map or a map of classes, which would hide anything behind it. */
  public static boolean isMap(Figure figure) {
    return Cells.hasMap(figure);
  }

  /** With the curves of an earlier figure drawn pale behind its own. */
  public Chart over(Figure earlier, String label) {
    List<Layer> curves =
        PhaseLayers.numbered(earlier).stream()
            .filter(layer -> !PhaseLayers.isAnnotation(layer))
            .toList();
    return new Chart(figure, new PinnedLayers(curves, label), zoom);
  }

  /** With these scales, whatever the study says. A range stays if the scale has room for it. */
  public Chart withScales(boolean logarithmicX, boolean logarithmicY) {
    return new Chart(figure.withScales(logarithmicX, logarithmicY), pinned, zoom);
  }

  public Chart zoomedTo(Viewport viewport) {
    return new Chart(figure, pinned, Optional.of(viewport));
  }

  public Figure figure() {
    return figure;
  }

  /** The numbers of all that is drawn, the pinned curves too. */
  public Table data() {
    return FigureData.of(figure, pinned.layers(), pinned.label());
  }

  public Viewport viewport() {
    return zoom.orElseGet(this::wholeViewport);
  }

  /** The values that the colours span, if it is a heat map. */
  public Optional<Scale> colourScale() {
    return figure.layers().stream()
        .filter(layer -> !PhaseLayers.isBackdrop(layer))
        .map(Layer::shape)
        .filter(Shape.Surface.class::isInstance)
        .map(surface -> ColourScale.of((Shape.Surface) surface, figure).scale())
        .findFirst();
  }

  /** For a window, in which it keeps a title and a legend though its files may have none. */
  public Picture draw(int width, int height, double pixelsPerPoint) {
    FigureSettings own = figure.settings();
    FigureSettings labelled =
        new FigureSettings(
            own.size(),
            own.formats(),
            own.title().filter(words -> !words.isEmpty()),
            true,
            own.grid(),
            own.x(),
            own.y(),
            own.colour());
    Composition composition = new Composition(figure.withSettings(labelled), pinned);
    return picture(
        new Medium(Typeface.SYSTEM, pixelsPerPoint),
        width,
        height,
        graphics -> composition.draw(graphics, viewport(), width, height, false));
  }

  public byte[] file(FigureSettings.Format format) {
    return switch (format) {
      case PDF -> pdf();
      case PNG -> png();
      case SVG -> svg().getBytes(StandardCharsets.UTF_8);
    };
  }

  public byte[] png() {
    Paper paper = paper(figure.settings().size());
    return Png.encode(image(paper), paper.dotsPerInch());
  }

  /** The pixels of its PNG. */
  public BufferedImage image() {
    return image(paper(figure.settings().size()));
  }

  private BufferedImage image(Paper paper) {
    return picture(
            paper.picture(), paper.width(), paper.height(), graphics -> drawOn(graphics, paper))
        .image();
  }

  /** Its page, within so many pixels. */
  public Proof proof(int width, int height) {
    Paper paper = paper(figure.settings().size());
    double pixelsPerPoint = Math.min(width / paper.width(), height / paper.height());
    Medium medium = new Medium(paper.picture().typeface(), pixelsPerPoint);
    Picture picture =
        picture(medium, paper.width(), paper.height(), graphics -> drawOn(graphics, paper));
    return new Proof(
        Png.encode(picture.image(), paper.dotsPerInch()),
        paper.width() * paper.millimetresPerPoint(),
        paper.height() * paper.millimetresPerPoint());
  }

  public String svg() {
    Paper paper = paper(figure.settings().size());
    SvgDocument document = new SvgDocument(title(), paper);
    drawOn(paper.drawing().appliedTo(new SvgGraphics(document, paper.drawing().ruler())), paper);
    return document.finish();
  }

  /** It is always for print, and has the usual size if the figure has none. */
  public byte[] pdf() {
    Paper paper = paper(figure.settings().size().or(() -> Optional.of(FigureSettings.Size.USUAL)));
    return Pdf.encode(title(), paper, graphics -> drawOn(graphics, paper));
  }

  /**
   * Which letters print would show as boxes, with the cure, as a clause; empty if there are none.
   */
  public Optional<String> missingLetters() {
    FigureSettings settings = figure.settings();
    Stream<String> labels =
        Stream.of(
            settings.title().orElse(figure.title()),
            settings.x().label().orElse(figure.x().label()),
            settings.y().label().orElse(figure.y().label()),
            settings.colour().label().orElse(""));
    Stream<String> subjects =
        figure.layers().stream().filter(any -> settings.legend()).map(Layer::subject);
    String missing =
        Stream.concat(labels, subjects)
            .flatMapToInt(String::codePoints)
            .distinct()
            .filter(letter -> !Typeface.LIBERATION_SANS.canWrite(letter))
            .mapToObj(Character::toString)
            .collect(Collectors.joining(" "));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "boxes stand for "
                + missing
                + ", which no font on this computer has; install one that has");
  }

  private Viewport wholeViewport() {
    List<Layer> all = Stream.concat(figure.layers().stream(), pinned.layers().stream()).toList();
    Viewport framed = Framing.of(figure.withLayers(all));
    FigureSettings settings = figure.settings();
    return new Viewport(
        framed.x().over(settings.x().range()), framed.y().over(settings.y().range()));
  }

  /** For the file's description, which has one even if the drawing has not. */
  private String title() {
    return figure.settings().title().filter(words -> !words.isEmpty()).orElse(figure.title());
  }

  private Paper paper(Optional<FigureSettings.Size> size) {
    return size.map(given -> Paper.of(given, new Composition(figure, pinned)::naturalHeight))
        .orElse(Paper.SCREEN);
  }

  private Projection drawOn(Graphics2D graphics, Paper paper) {
    return new Composition(figure, pinned)
        .draw(graphics, viewport(), paper.width(), paper.height(), paper.heightIsNatural());
  }

  private Picture picture(
      Medium medium, double width, double height, Function<Graphics2D, Projection> drawing) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * medium.pixelsPerPoint())),
            (int) Math.max(1, Math.round(height * medium.pixelsPerPoint())),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = medium.graphicsOf(image);
    try {
      return new Picture(figure, image, drawing.apply(graphics));
    } finally {
      graphics.dispose();
    }
  }
}
