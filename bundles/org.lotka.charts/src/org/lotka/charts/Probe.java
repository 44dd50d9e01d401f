package org.lotka.charts;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.api.Numbers;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;
import org.lotka.charts.data.FigureData;
import org.lotka.charts.geometry.Projection;
import org.lotka.charts.internal.range.Cells;

/** Finds the datum nearest to a pointer, or else the cell of a map or the bare coordinates. */
final class Probe {
  private static final double REACH = 14;

  private final Figure figure;
  private final Projection projection;
  private final Point2D pointer;

  Probe(Figure figure, Projection projection, double across, double down) {
    this.figure = figure;
    this.projection = projection;
    pointer = new Point2D.Double(across, down);
  }

  Reading read() {
    return figure.layers().stream()
        .flatMap(layer -> nearest(layer).stream())
        .min(Comparator.comparingDouble(reading -> pointer.distance(reading.point().orElseThrow())))
        .or(
            () ->
                figure.layers().stream().flatMap(layer -> cell(layer.shape()).stream()).findFirst())
        .orElseGet(
            () ->
                new Reading(
                    place(projection.x(pointer.getX()), projection.y(pointer.getY())),
                    Optional.empty()));
  }

  private Optional<Reading> nearest(Layer layer) {
    if (layer.shape() instanceof Shape.Line line) {
      return nearest(layer, new Shape.Points(line.x(), line.y()));
    }
    if (layer.shape() instanceof Shape.Marks marks) {
      return nearest(layer, new Shape.Points(marks.x(), marks.y()));
    }
    return layer.shape() instanceof Shape.Points points ? nearest(layer, points) : Optional.empty();
  }

  private Optional<Reading> nearest(Layer layer, Shape.Points points) {
    return IntStream.range(0, points.x().length)
        .filter(i -> pointer.distance(drawn(points, i)) <= REACH)
        .boxed()
        .min(Comparator.comparingDouble(i -> pointer.distance(drawn(points, i))))
        .map(i -> new Reading(words(layer, points, i), Optional.of(drawn(points, i))));
  }

  private Point2D drawn(Shape.Points points, int index) {
    return new Point2D.Double(
        projection.across(points.x()[index]), projection.down(points.y()[index]));
  }

  private String words(Layer layer, Shape.Points points, int index) {
    String source =
        Stream.of(layer.subject(), layer.method())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    double error = points.error()[index];
    return (source.isEmpty() ? "" : source + "\n")
        + place(points.x()[index], points.y()[index])
        + (error > 0 ? " ± " + Numbers.rounded(error, 2) : "");
  }

  private Optional<Reading> cell(Shape shape) {
    if (shape instanceof Shape.Surface surface) {
      return cell(
          surface.x(),
          surface.y(),
          (i, j) -> surface.scale().label() + " = " + Numbers.brief(surface.z()[i][j]));
    }
    if (shape instanceof Shape.Regions regions) {
      return cell(regions.x(), regions.y(), (i, j) -> FigureData.className(regions, i, j));
    }
    return Optional.empty();
  }

  private Optional<Reading> cell(
      double[] x, double[] y, BiFunction<Integer, Integer, String> content) {
    double column = new Cells(x, figure.x().logarithmic()).indexOf(projection.x(pointer.getX()));
    double row = new Cells(y, figure.y().logarithmic()).indexOf(projection.y(pointer.getY()));
    if (Double.isNaN(column + row)) {
      return Optional.empty();
    }
    int i = (int) Math.round(column);
    int j = (int) Math.round(row);
    return Optional.of(
        new Reading(content.apply(i, j) + "\n" + place(x[i], y[j]), Optional.empty()));
  }

  private String place(double x, double y) {
    return figure.x().label()
        + " = "
        + Numbers.brief(x)
        + "\n"
        + figure.y().label()
        + " = "
        + Numbers.brief(y);
  }
}
