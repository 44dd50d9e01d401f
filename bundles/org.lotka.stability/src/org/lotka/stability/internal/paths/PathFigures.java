package org.lotka.stability.internal.paths;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lotka.analysis.Paths;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;
import org.lotka.solver.ode.portrait.PhasePortrait;
import org.lotka.stability.internal.States;

/** The figures of some paths. The study's own start comes first, and stands out. */
final class PathFigures {
  /** On a linear axis a species this much scarcer than another would lie flat along the bottom. */
  private static final double WIDEST_LINEAR_RATIO = 300;

  private PathFigures() {}

  static List<Figure> of(List<Trace> traces, Ecosystem ecosystem) {
    List<String> species = ecosystem.species();
    boolean explodes = IntStream.range(0, species.size()).anyMatch(i -> runsAway(traces, i));
    Figure series = Paths.timeSeries().withScales(false, explodes || spansDecades(traces.get(0)));
    for (Trace trace : traces) {
      for (int i = 0; i < species.size(); i++) {
        Shape.Stroke stroke = trace == traces.get(0) ? Shape.Stroke.PLAIN : Shape.Stroke.FAINT;
        double[] densities = States.column(trace.states(), i);
        series = series.with(species.get(i), new Shape.Line(trace.times(), densities, stroke));
      }
    }
    if (species.size() == 1) {
      return List.of(series);
    }
    Figure plane = Paths.phasePlane(species).withScales(runsAway(traces, 0), runsAway(traces, 1));
    for (Trace trace : traces) {
      List<double[]> states = trace.states();
      plane =
          plane.with("path", new Shape.Line(States.column(states, 0), States.column(states, 1)));
    }
    List<double[]> starts = traces.stream().map(trace -> trace.states().get(0)).toList();
    plane =
        plane.with("start", new Shape.Points(States.column(starts, 0), States.column(starts, 1)));
    return List.of(series, PhasePortrait.over(plane, ecosystem));
  }

  /** Whether a species ends far above all that it reached in the first half of some path. */
  private static boolean runsAway(List<Trace> traces, int species) {
    return traces.stream()
        .anyMatch(
            trace -> {
              double[] times = trace.times();
              double[] densities = States.column(trace.states(), species);
              double early =
                  IntStream.range(0, times.length)
                      .filter(i -> times[i] <= trace.journey().time() / 2)
                      .mapToDouble(i -> densities[i])
                      .max()
                      .orElseThrow();
              return early > 0 && densities[times.length - 1] > WIDEST_LINEAR_RATIO * early;
            });
  }

  private static boolean spansDecades(Trace trace) {
    DoubleSummaryStatistics peaks =
        IntStream.range(0, trace.states().get(0).length)
            .mapToDouble(i -> Arrays.stream(States.column(trace.states(), i)).max().orElseThrow())
            .filter(peak -> peak > 0)
            .summaryStatistics();
    return peaks.getMax() > WIDEST_LINEAR_RATIO * peaks.getMin();
  }
}
