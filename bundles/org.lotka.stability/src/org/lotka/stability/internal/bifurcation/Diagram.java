package org.lotka.stability.internal.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lotka.api.Numbers;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;
import org.lotka.api.result.Table;
import org.lotka.api.setting.GridAxis;
import org.lotka.solver.ode.equilibrium.Equilibrium.Stability;
import org.lotka.stability.internal.States;
import org.lotka.stability.internal.bifurcation.Branch.Point;

/** The figures and tables of a bifurcation analysis. */
record Diagram(
    GridAxis axis,
    List<String> species,
    List<Branch> branches,
    List<Threshold> thresholds,
    CycleTrack track) {
  /** A branch that runs off to infinity is cut at this many times the usual top of the figure. */
  private static final double HEADROOM = 3;

  Figure figure(int index) {
    String name = species.get(index);
    Figure figure =
        Figure.of(
            name + "-bifurcation",
            "Bifurcation diagram: " + name,
            Figure.Role.MAP,
            Axis.parameter(axis.symbol()).logarithmicIf(axis.logarithmic()),
            Axis.of(name + " population"));
    figure = withBranches(figure, index, Stability.STABLE, "stable", Shape.Stroke.PLAIN);
    figure = withBranches(figure, index, Stability.UNSTABLE, "unstable", Shape.Stroke.DASHED);
    figure = withBranches(figure, index, Stability.NEUTRAL, "neutral", Shape.Stroke.PLAIN);
    if (!track.found().isEmpty()) {
      double[] at = track.parameters();
      figure =
          figure
              .with(
                  "cycle's range", new Shape.Line(at, track.curve(cycle -> cycle.highest()[index])))
              .with(
                  "cycle's range", new Shape.Line(at, track.curve(cycle -> cycle.lowest()[index])));
    }
    for (Threshold threshold : thresholds) {
      String label = threshold.kind().label() + " " + Numbers.brief(threshold.parameter());
      figure = figure.with(label, new Shape.Guide(threshold.parameter(), true));
    }
    return figure;
  }

  Table thresholdTable() {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(
        new Table.TextColumn("kind", thresholds.stream().map(each -> each.kind().key()).toList()));
    columns.add(
        new Table.NumberColumn(
            axis.symbol(), thresholds.stream().mapToDouble(Threshold::parameter).toArray()));
    columns.addAll(
        States.columns(
            species, thresholds.stream().map(each -> each.point().densities()).toList()));
    columns.add(
        new Table.NumberColumn(
            "frequency", thresholds.stream().mapToDouble(Threshold::frequency).toArray()));
    return new Table("thresholds", "Bifurcation points", columns);
  }

  Figure periods() {
    return Figure.of(
            "cycle-period",
            "Period of the limit cycle",
            Figure.Role.OTHER,
            Axis.parameter(axis.symbol()).logarithmicIf(axis.logarithmic()),
            Axis.of("period"))
        .with(new Shape.Line(track.parameters(), track.curve(Cycle::period)));
  }

  private Figure withBranches(
      Figure figure, int index, Stability stability, String subject, Shape.Stroke stroke) {
    double ceiling = HEADROOM * usualTop(index);
    List<double[]> drawn = new ArrayList<>();
    for (Branch branch : branches) {
      List<Point> points = branch.points();
      for (int i = 0; i < points.size(); i++) {
        // Each stretch runs on to the first point of the next, so that they join.
        boolean belongs =
            points.subList(Math.max(0, i - 1), i + 1).stream()
                .anyMatch(each -> each.equilibrium().stability() == stability && isLasting(each));
        double density = points.get(i).densities()[index];
        if (belongs && density <= ceiling) {
          drawn.add(new double[] {points.get(i).parameter(), density});
        } else {
          addGap(drawn);
        }
      }
      addGap(drawn);
    }
    return drawn.isEmpty()
        ? figure
        : figure.with(
            subject, new Shape.Line(States.column(drawn, 0), States.column(drawn, 1), stroke));
  }

  /** A point that is neutral only because it lies on a threshold starts no stretch of its own. */
  private boolean isLasting(Point point) {
    return point.equilibrium().stability() != Stability.NEUTRAL
        || thresholds.stream()
            .noneMatch(
                each ->
                    Math.abs(each.parameter() - point.parameter())
                        < 1e-6 * (axis.to() - axis.from()));
  }

  /** The highest density that any branch keeps below over most of the grid. */
  private double usualTop(int index) {
    double[] grid = axis.values();
    double top = 0;
    for (Branch branch : branches) {
      double[] densities =
          branch.points().stream()
              .filter(point -> Arrays.binarySearch(grid, point.parameter()) >= 0)
              .mapToDouble(point -> point.densities()[index])
              .sorted()
              .toArray();
      top = Math.max(top, densities[(int) (0.9 * densities.length)]);
    }
    return top;
  }

  private static void addGap(List<double[]> drawn) {
    if (!drawn.isEmpty() && !Double.isNaN(drawn.get(drawn.size() - 1)[0])) {
      drawn.add(new double[] {Double.NaN, Double.NaN});
    }
  }
}
