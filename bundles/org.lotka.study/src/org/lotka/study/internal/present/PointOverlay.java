package org.lotka.study.internal.present;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Shape;
import org.lotka.dynamics.LargeCommunity;

/**
 * Lays the figures of a sweep's few points over each other, with the point as the subject. Colour
 * then tells the points apart, so a figure of several species becomes one for each, and a figure
 * that needs its colours for anything else is drawn once for each point.
 */
final class PointOverlay {
  private static final double WIDE_RATIO = 10;

  private record Drawing(String label, Figure figure) {
    String suffix() {
      return label.replace(" = ", "-").replace(", ", "-");
    }
  }

  private PointOverlay() {}

  static List<Figure> of(List<PointResult> points, List<String> species) {
    Map<String, List<Drawing>> byName = new LinkedHashMap<>();
    for (PointResult point : points) {
      for (Figure figure : CommunityOverview.of(MethodOverlay.of(point), species)) {
        byName
            .computeIfAbsent(figure.name(), any -> new ArrayList<>())
            .add(new Drawing(PointResult.label(point.parameters()), figure));
      }
    }
    return byName.values().stream().flatMap(drawings -> combined(drawings, species)).toList();
  }

  private static Stream<Figure> combined(List<Drawing> drawings, List<String> species) {
    // With more than two species a nullcline is only a slice, and is not worth a figure of its own.
    Predicate<Layer> essential =
        layer -> species.size() <= 2 || !layer.subject().endsWith(" nullcline");
    List<String> subjects =
        drawings.stream()
            .flatMap(each -> each.figure().layers().stream())
            .filter(essential.and(PointOverlay::isData))
            .map(Layer::subject)
            .distinct()
            .toList();
    if (!subjects.isEmpty()
        && drawings.stream().map(Drawing::figure).noneMatch(FigureOverlays::isMap)) {
      if (subjects.size() == 1) {
        return Stream.of(overlaid(drawings, essential));
      }
      if (species.containsAll(subjects) && subjects.size() <= LargeCommunity.FEW_SPECIES) {
        return subjects.stream()
            .map(
                name ->
                    FigureOverlays.part(
                        overlaid(drawings, layer -> concerns(layer, name, species)), name));
      }
    }
    return drawings.stream()
        .map(each -> FigureOverlays.panel(each.figure(), each.suffix(), each.label()));
  }

  private static boolean concerns(Layer layer, String name, List<String> species) {
    return layer.subject().equals(name) || !species.contains(layer.subject());
  }

  private static Figure overlaid(List<Drawing> drawings, Predicate<Layer> wanted) {
    List<Figure> relabelled = new ArrayList<>();
    for (Drawing drawing : drawings) {
      List<Layer> layers =
          drawing.figure().layers().stream()
              .filter(wanted.and(layer -> !isFaint(layer)))
              .filter(layer -> !FigureOverlays.isAnnotation(layer))
              .map(layer -> isShared(layer, drawings) ? layer : about(drawing.label(), layer))
              .toList();
      relabelled.add(drawing.figure().withLayers(layers));
    }
    Figure figure = FigureOverlays.merged(relabelled);
    return figure.withScales(
        figure.x().logarithmic() || figure.role() == Figure.Role.PASSAGE && spansDiffer(relabelled),
        figure.y().logarithmic());
  }

  /** Whether the curves end at such different places that the shortest would hug the axis. */
  private static boolean spansDiffer(List<Figure> figures) {
    List<double[]> places =
        figures.stream().map(PointOverlay::placesIn).filter(xs -> xs.length > 0).toList();
    var ends = places.stream().mapToDouble(xs -> xs[xs.length - 1]).summaryStatistics();
    return places.stream().allMatch(xs -> xs[0] >= 0)
        && ends.getMin() > 0
        && ends.getMax() > WIDE_RATIO * ends.getMin();
  }

  /** The values of x in a figure's data, rising. */
  private static double[] placesIn(Figure figure) {
    return figure.layers().stream()
        .filter(PointOverlay::isData)
        .map(
            layer ->
                layer.shape() instanceof Shape.Line line
                    ? line.x()
                    : ((Shape.Points) layer.shape()).x())
        .flatMapToDouble(DoubleStream::of)
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  private static Layer about(String point, Layer layer) {
    boolean keepsSubject = layer.shape() instanceof Shape.Guide && !layer.subject().isEmpty();
    return new Layer(
        keepsSubject ? layer.subject() + ", " + point : point, layer.method(), layer.shape());
  }

  private static boolean isShared(Layer layer, List<Drawing> drawings) {
    return drawings.stream()
        .allMatch(
            each ->
                each.figure().layers().stream()
                    .anyMatch(other -> FigureOverlays.sameLandmark(layer, other)));
  }

  /** Landmarks can take their point's colour without a name of their own; curves cannot. */
  private static boolean isData(Layer layer) {
    return layer.shape() instanceof Shape.Points
        || layer.shape() instanceof Shape.Line && !isFaint(layer);
  }

  /** A background of many paths would hide the differences between the points. */
  private static boolean isFaint(Layer layer) {
    return layer.shape() instanceof Shape.Line line && line.stroke() == Shape.Stroke.FAINT;
  }
}
