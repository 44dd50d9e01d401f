package org.lotka.charts.internal.layer;

import java.util.Arrays;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;

/**
 * The markers and error bands of a whole community would hide each other, and take long to draw.
 */
public final class Crowding {
  private Crowding() {}

  static boolean affects(Figure figure) {
    return figure.community() && figure.role() == Figure.Role.TIME_SERIES;
  }

  /** With plain lines for its estimates, unless markers have to tell two methods apart. */
  public static Figure relieved(Figure figure) {
    if (!affects(figure) || figure.layers().stream().map(Layer::method).distinct().count() > 1) {
      return figure;
    }
    // Points without errors are data, such as a fit's counts, which a line would pass off as a
    // path.
    boolean estimated = figure.layers().stream().anyMatch(Crowding::hasErrors);
    return figure.withLayers(
        figure.layers().stream()
            .filter(layer -> !(layer.shape() instanceof Shape.Band))
            .map(layer -> estimated ? asLine(layer) : layer)
            .toList());
  }

  private static boolean hasErrors(Layer layer) {
    return layer.shape() instanceof Shape.Points points
        && Arrays.stream(points.error()).anyMatch(error -> error > 0);
  }

  private static Layer asLine(Layer layer) {
    return layer.shape() instanceof Shape.Points points
        ? new Layer(layer.subject(), layer.method(), new Shape.Line(points.x(), points.y()))
        : layer;
  }
}
