package org.lotka.study.internal.present;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.Shape;
import org.lotka.study.Sweep;

/** Draws each quantity that changes against the swept parameter. */
final class SweepFigures {
  private static final int MOST_FIGURES = 24;

  /** With more values of a second parameter, a heat map reads better than curves. */
  private static final int MOST_CURVES = 8;

  private static final int MOST_CURVES_EVER = 64;
  private static final double WIDE_RATIO = 100;

  /** Quantities that are levels of one population, and so read best in one frame. */
  private static final Map<String, String> FAMILIES =
      Map.of(
          "q05",
          "quantiles",
          "median",
          "quantiles",
          "q95",
          "quantiles",
          "min",
          "extremes",
          "max",
          "extremes");

  private final SweepLayout layout;
  private final Series series;
  private final int curves;

  SweepFigures(Sweep sweep, Series series) {
    this.series = series;
    layout = new SweepLayout(sweep);
    curves = layout.others().size();
  }

  /** A line through two points is drawn only if there is nothing else to show. */
  List<Figure> draw(boolean nothingElse) {
    if (layout.along().values().size() < 3 && !nothingElse) {
      return List.of();
    }
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (String quantity : series.quantities()) {
      if (series.varies(quantity)) {
        groups
            .computeIfAbsent(curves == 1 ? familyOf(quantity) : quantity, any -> new ArrayList<>())
            .add(quantity);
      }
    }
    Stream<Figure> quantities =
        groups.entrySet().stream().flatMap(group -> figures(group.getKey(), group.getValue()));
    Stream<Figure> errors = series.errorsOfApproximations().stream().flatMap(this::errorFigure);
    return Stream.concat(quantities.limit(MOST_FIGURES), errors).toList();
  }

  private static String familyOf(String quantity) {
    int dot = quantity.lastIndexOf('.');
    String suffix = quantity.substring(dot + 1);
    return dot > 0
        ? quantity.substring(0, dot + 1) + FAMILIES.getOrDefault(suffix, suffix)
        : quantity;
  }

  private Stream<Figure> figures(String family, List<String> quantities) {
    if (quantities.size() == 1) {
      String quantity = quantities.get(0);
      return figures(quantity, words(quantity), words(quantity), series.of(quantity));
    }
    List<Layer> layers = new ArrayList<>();
    List<Series.Track> tracks = new ArrayList<>();
    for (String quantity : quantities) {
      String member = quantity.substring(quantity.lastIndexOf('.') + 1);
      series.of(quantity).forEach(track -> layers.add(layer(words(member), track, 0)));
      tracks.addAll(series.of(quantity));
    }
    Axis measure = Axis.of(family.substring(0, family.lastIndexOf('.')) + " population");
    return Stream.of(curveFigure(family, words(family), scaled(measure, tracks), layers));
  }

  private Stream<Figure> errorFigure(Series.Track errors) {
    String method = errors.method().name();
    return DoubleStream.of(errors.values()).filter(Double::isFinite).count() < 2
        ? Stream.empty()
        : figures(
            method + "-error", "largest error of " + method, "error in percent", List.of(errors));
  }

  private Stream<Figure> figures(
      String name, String title, String measure, List<Series.Track> tracks) {
    Axis scale = scaled(Axis.of(measure), tracks);
    if (curves > MOST_CURVES && layout.others().dimensions().size() == 1 || isFullPlane(name)) {
      return tracks.stream().map(track -> heatMap(name, title, scale, track, tracks.size() > 1));
    }
    List<Layer> layers = new ArrayList<>();
    for (int curve = 0; curve < curves && curves <= MOST_CURVES_EVER; curve++) {
      for (Series.Track track : tracks) {
        if (DoubleStream.of(layout.curve(track.values(), curve)).anyMatch(Double::isFinite)) {
          layers.add(layer(Sweep.label(layout.others().point(curve)), track, curve));
        }
      }
    }
    return layers.isEmpty() ? Stream.empty() : Stream.of(curveFigure(name, title, scale, layers));
  }

  /**
   * An error is wanted as a map of where to trust the method, as soon as there is a plane of it.
   */
  private boolean isFullPlane(String name) {
    return !series.quantities().contains(name)
        && layout.others().dimensions().size() == 1
        && curves >= 4;
  }

  private Figure curveFigure(String name, String title, Axis measure, List<Layer> layers) {
    String parameter = layout.along().parameter();
    return new Figure(
        stem(name) + "-by-" + parameter,
        heading(name, title) + " against " + parameter,
        Figure.Role.OTHER,
        SweepLayout.axis(layout.along()),
        measure,
        layers);
  }

  private Figure heatMap(
      String name, String title, Axis scale, Series.Track track, boolean rivalled) {
    Sweep.Dimension x = layout.along();
    Sweep.Dimension y = layout.others().dimensions().get(0);
    String method = track.method().name();
    Shape surface =
        new Shape.Surface(
            SweepLayout.rising(x), SweepLayout.rising(y), layout.plane(track.values()), scale);
    Figure map =
        new Figure(
            stem(name) + "-by-" + x.parameter() + "-and-" + y.parameter(),
            heading(name, title),
            Figure.Role.MAP,
            SweepLayout.axis(x),
            SweepLayout.axis(y),
            List.of(new Layer("", method, surface)));
    return rivalled ? Overlays.variant(map, method, method) : map;
  }

  /** Theory is a line, unless a value has no neighbour to be joined to; samples are points. */
  private Layer layer(String subject, Series.Track track, int curve) {
    double[] x = SweepLayout.rising(layout.along());
    double[] y = layout.curve(track.values(), curve);
    int[] known = IntStream.range(0, y.length).filter(i -> Double.isFinite(y[i])).toArray();
    IntPredicate isKnown = i -> i >= 0 && i < y.length && Double.isFinite(y[i]);
    boolean joined = IntStream.of(known).allMatch(i -> isKnown.test(i - 1) || isKnown.test(i + 1));
    Shape shape =
        joined && track.method().standing() != Standing.SAMPLED
            ? new Shape.Line(x, y)
            : new Shape.Points(
                at(known, x), at(known, y), at(known, layout.curve(track.errors(), curve)));
    return new Layer(subject, track.method().name(), shape);
  }

  private static double[] at(int[] places, double[] values) {
    return IntStream.of(places).mapToDouble(i -> values[i]).toArray();
  }

  private static Axis scaled(Axis axis, List<Series.Track> tracks) {
    var range =
        tracks.stream()
            .flatMapToDouble(track -> DoubleStream.of(track.values()))
            .filter(Double::isFinite)
            .summaryStatistics();
    return axis.logarithmicIf(range.getMin() > 0 && range.getMax() > WIDE_RATIO * range.getMin());
  }

  private static String stem(String name) {
    return name.replace('.', '-').replace('_', '-');
  }

  /** A species' name keeps its letter case. */
  private static String heading(String name, String title) {
    return name.contains(".") ? title : Character.toUpperCase(title.charAt(0)) + title.substring(1);
  }

  private static String words(String quantity) {
    return quantity
        .replace('.', ' ')
        .replace('_', ' ')
        .replaceAll("\\bq0?(\\d\\d?)$", "$1% quantile");
  }
}
