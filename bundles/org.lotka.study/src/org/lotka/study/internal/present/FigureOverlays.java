package org.lotka.study.internal.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;

/** What the ways of laying figures over each other share. */
final class FigureOverlays {
  private FigureOverlays() {}

  /** Whether it covers the plane, so that another such figure would hide it. */
  static boolean isMap(Figure figure) {
    return figure.layers().stream()
        .map(Layer::shape)
        .anyMatch(shape -> shape instanceof Shape.Surface || shape instanceof Shape.Regions);
  }

  /** The first figure's frame around all their layers. */
  static Figure merged(List<Figure> figures) {
    List<Layer> layers = new ArrayList<>();
    for (Figure figure : figures) {
      figure.layers().stream()
          .filter(layer -> layers.stream().noneMatch(earlier -> sameLandmark(earlier, layer)))
          .forEach(layers::add);
    }
    return figures
        .get(0)
        .withLayers(layers)
        .withScales(
            figures.stream().anyMatch(figure -> figure.x().logarithmic()),
            figures.stream().anyMatch(figure -> figure.y().logarithmic()));
  }

  /** One of several figures that share a name, and are to be compared. */
  static Figure panel(Figure figure, String suffix, String remark) {
    return variant(figure, suffix, remark, figure.panelOf());
  }

  /** The part of a figure that concerns one species, which needs axes of its own. */
  static Figure part(Figure figure, String species) {
    return variant(figure, species, species, figure.name() + "-" + species);
  }

  private static Figure variant(Figure figure, String suffix, String remark, String panelOf) {
    String title = figure.title();
    String opened =
        title.matches(".* \\([^()]*\\)")
            ? title.substring(0, title.length() - 1) + ", "
            : title + " (";
    return new Figure(
        figure.name() + "-" + suffix,
        opened + remark + ")",
        figure.role(),
        figure.x(),
        figure.y(),
        figure.layers(),
        panelOf,
        figure.settings(),
        figure.community());
  }

  /** Whether both mark the same place, as with a threshold that every method draws. */
  static boolean sameLandmark(Layer first, Layer second) {
    if (!first.subject().equals(second.subject())) {
      return false;
    }
    if (first.shape() instanceof Shape.Marks one && second.shape() instanceof Shape.Marks other) {
      return Arrays.equals(one.x(), other.x())
          && Arrays.equals(one.y(), other.y())
          && one.filled() == other.filled();
    }
    return (first.shape() instanceof Shape.Guide || isAnnotation(first))
        && first.shape().equals(second.shape());
  }

  /** Whether it has no colour by which to tell one point of a sweep from another. */
  static boolean isAnnotation(Layer layer) {
    return layer.shape() instanceof Shape.DirectionField || layer.shape() instanceof Shape.Remark;
  }
}
