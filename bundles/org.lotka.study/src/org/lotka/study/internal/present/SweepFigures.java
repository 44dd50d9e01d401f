package org.lotka.study.internal.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lotka.api.analysis.Standing;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Layer;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Shape;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.study.Sweep;

/** Draws each quantity that changes against the swept parameter. */
final class SweepFigures {
  private static final int MOST_FIGURES = 24;

  /** With more values of a second parameter, a heat map reads better than curves. */
  private static final int MOST_CURVES = 8;

  private static final int FEWEST_IN_A_MAP = 4;
  private static final int MOST_CURVES_EVER = 64;
  private static final double WIDE_RATIO = 30;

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
  private final SweepSeries series;
  private final int curves;

  /** The species of a large community, which share their figures. */
  private final Set<String> pooled;

  SweepFigures(Sweep sweep, SweepSeries series, List<String> species) {
    pooled = species.size() > LargeCommunity.FEW_SPECIES ? Set.copyOf(species) : Set.of();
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
    Map<String, List<String>> shared = new LinkedHashMap<>();
    for (String quantity : series.quantities()) {
      if (series.varies(quantity) && curves == 1 && !owners(quantity).isEmpty()) {
        if (owners(quantity).size() == 1) {
          shared.computeIfAbsent(kindOf(quantity), any -> new ArrayList<>()).add(quantity);
        }
      } else if (series.varies(quantity)) {
        groups
            .computeIfAbsent(curves == 1 ? familyOf(quantity) : quantity, any -> new ArrayList<>())
            .add(quantity);
      }
    }
    Stream<Figure> quantities =
        Stream.concat(
            shared.entrySet().stream().map(group -> overview(group.getKey(), group.getValue())),
            groups.entrySet().stream().flatMap(group -> figures(group.getKey(), group.getValue())));
    Stream<Figure> errors = series.errorsOfApproximations().stream().flatMap(this::errorFigure);
    return Stream.concat(quantities.limit(MOST_FIGURES), errors).toList();
  }

  private List<String> owners(String quantity) {
    return Stream.of(quantity.split("\\.")).filter(pooled::contains).toList();
  }

  /** The name without its species. */
  private String kindOf(String quantity) {
    return Stream.of(quantity.split("\\."))
        .filter(part -> !pooled.contains(part))
        .collect(Collectors.joining("."));
  }

  private Figure overview(String kind, List<String> quantities) {
    List<Layer> layers = new ArrayList<>();
    List<SweepSeries.Track> tracks = new ArrayList<>();
    for (String quantity : quantities) {
      series.of(quantity).forEach(track -> layers.add(layer(owners(quantity).get(0), track, 0)));
      tracks.addAll(series.of(quantity));
    }
    Labels labels = Labels.of(kind);
    return CommunityOverview.marked(
        curveFigure(
            new Labels(
                "all-species-" + labels.stem(),
                labels.title() + " of each species",
                labels.measure()),
            tracks,
            layers),
        pooled);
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
      return figures(Labels.of(quantity), series.of(quantity), MOST_CURVES);
    }
    List<Layer> layers = new ArrayList<>();
    List<SweepSeries.Track> tracks = new ArrayList<>();
    for (String quantity : quantities) {
      String member = quantity.substring(quantity.lastIndexOf('.') + 1);
      series.of(quantity).forEach(track -> layers.add(layer(Labels.words(member), track, 0)));
      tracks.addAll(series.of(quantity));
    }
    Labels labels = Labels.of(family);
    String measure = Axis.species(family.substring(0, family.lastIndexOf('.'))).label();
    return Stream.of(
        curveFigure(new Labels(labels.stem(), labels.title(), measure), tracks, layers));
  }

  /**
   * Where to trust an approximation: a map as soon as there is a plane, and nothing if everywhere.
   */
  private Stream<Figure> errorFigure(SweepSeries.Track errors) {
    double[] known = DoubleStream.of(errors.values()).filter(Double::isFinite).toArray();
    if (known.length < 2
        || DoubleStream.of(known).allMatch(error -> error <= 100 * Comparison.TOLERANCE)) {
      return Stream.empty();
    }
    String method = errors.method().name();
    Labels labels =
        new Labels(
            method + "-error", "Largest error of the " + method + " method", "error in percent");
    return figures(labels, List.of(errors), FEWEST_IN_A_MAP - 1);
  }

  private Stream<Figure> figures(Labels labels, List<SweepSeries.Track> tracks, int mostCurves) {
    int distinct = tracks.stream().allMatch(this::hasOneCurve) ? 1 : curves;
    if (distinct > mostCurves && layout.others().dimensions().size() == 1) {
      return tracks.stream()
          .map(track -> heatMap(labels, scaled(labels, tracks), track, tracks.size() > 1));
    }
    List<Layer> layers = new ArrayList<>();
    for (int curve = 0; curve < distinct && distinct <= MOST_CURVES_EVER; curve++) {
      String subject = distinct == 1 ? "" : PointResult.label(layout.others().point(curve));
      for (SweepSeries.Track track : tracks) {
        if (DoubleStream.of(layout.curve(track.values(), curve)).anyMatch(Double::isFinite)) {
          layers.add(layer(subject, track, curve));
        }
      }
    }
    return layers.isEmpty() ? Stream.empty() : Stream.of(curveFigure(labels, tracks, layers));
  }

  /** Whether only the first parameter matters, as the noise does not to an equilibrium. */
  private boolean hasOneCurve(SweepSeries.Track track) {
    double[] first = layout.curve(track.values(), 0);
    return IntStream.range(1, curves)
        .allMatch(curve -> Arrays.equals(first, layout.curve(track.values(), curve)));
  }

  private Figure curveFigure(Labels labels, List<SweepSeries.Track> tracks, List<Layer> layers) {
    String parameter = layout.along().parameter();
    return new Figure(
        labels.stem() + "-by-" + parameter,
        labels.title() + " against " + parameter,
        Figure.Role.OTHER,
        SweepLayout.axis(layout.along()),
        scaled(labels, tracks),
        layers);
  }

  private Figure heatMap(Labels labels, Axis scale, SweepSeries.Track track, boolean rivalled) {
    Sweep.Dimension x = layout.along();
    Sweep.Dimension y = layout.others().dimensions().get(0);
    String method = track.method().name();
    Shape surface =
        new Shape.Surface(
            SweepLayout.rising(x), SweepLayout.rising(y), layout.plane(track.values()), scale);
    Figure map =
        new Figure(
            labels.stem() + "-by-" + x.parameter() + "-and-" + y.parameter(),
            labels.title(),
            Figure.Role.MAP,
            SweepLayout.axis(x),
            SweepLayout.axis(y),
            List.of(new Layer("", method, surface)));
    return rivalled ? FigureOverlays.panel(map, method, method) : map;
  }

  /** Theory is a line, unless a value has no neighbour to be joined to; samples are points. */
  private Layer layer(String subject, SweepSeries.Track track, int curve) {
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

  private static Axis scaled(Labels labels, List<SweepSeries.Track> tracks) {
    var range =
        tracks.stream()
            .flatMapToDouble(track -> DoubleStream.of(track.values()))
            .filter(Double::isFinite)
            .summaryStatistics();
    return Axis.of(labels.measure())
        .logarithmicIf(range.getMin() > 0 && range.getMax() > WIDE_RATIO * range.getMin());
  }
}
