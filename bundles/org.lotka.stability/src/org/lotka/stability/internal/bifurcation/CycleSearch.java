package org.lotka.stability.internal.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.lotka.solver.ode.Integrator;
import org.lotka.solver.ode.VectorField;
import org.lotka.stability.internal.States;
import org.lotka.stability.internal.bifurcation.Branch.Point;

/**
 * Finds the attractor that a path reaches from beside an unstable equilibrium, by going round lap
 * after lap. Near a Hopf point the laps converge slowly, so Aitken's extrapolation leaps ahead.
 */
final class CycleSearch {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_STEPS_PER_LAP = 20_000;
  private static final int MOST_LAPS = 160;
  private static final double LONGEST_LAP_IN_TIME_SCALES = 1e4;
  private static final double FIRST_KICK = 1.3;
  private static final double SETTLED = 1e-7;
  private static final double LONGEST_LEAP = 0.2;

  /** A smaller swing is a path that has come to rest. */
  private static final double LEAST_SWING = 1e-4;

  private final Integrator integrator;
  private final Point centre;
  private final int pacer;
  private final double longestLap;

  CycleSearch(VectorField family, Point centre) {
    this.centre = centre;
    integrator = new Integrator(family.at(centre.parameter()), TOLERANCE, MOST_STEPS_PER_LAP);
    pacer = (int) Arrays.stream(centre.densities()).takeWhile(density -> density == 0).count();
    double slowest =
        centre.equilibrium().eigenvalues().stream()
            .mapToDouble(Complex::abs)
            .filter(rate -> rate > 0)
            .min()
            .orElse(1);
    longestLap = LONGEST_LAP_IN_TIME_SCALES / slowest;
  }

  /** Whether a cycle may surround this equilibrium: it repels in a plane of the species present. */
  static boolean maySurround(Point point) {
    return point.equilibrium().richness() >= 2 && point.equilibrium().growingModes() >= 2;
  }

  Optional<Cycle> find(Runnable checkCancelled) {
    double[] start = centre.densities().clone();
    start[pacer] *= FIRST_KICK;
    List<double[]> peaks = new ArrayList<>();
    List<Cycle> laps = new ArrayList<>();
    while (laps.size() < MOST_LAPS) {
      checkCancelled.run();
      Lap lap = new Lap(pacer, start);
      integrator.follow(start, 0, longestLap, lap);
      Cycle cycle = lap.asCycle(centre.parameter());
      if (!lap.isComplete() || cycle.swing() < LEAST_SWING) {
        return Optional.empty();
      }
      laps.add(cycle);
      start = lap.end();
      peaks.add(start);
      if (peaks.size() >= 4) {
        double ratio = contraction(peaks, 0);
        if (lastMove(peaks, 0) <= SETTLED * Math.max(0.01, 1 - ratio)) {
          return Optional.of(cycle);
        }
        if (ratio < 1
            && Math.abs(ratio - contraction(peaks, 1)) < 0.2 * (1 - ratio)
            && isOneWay(peaks)) {
          start = leap(peaks, ratio, cycle);
          peaks.clear();
        }
      }
    }
    return laps.stream().skip(MOST_LAPS / 2).reduce(Cycle::spanning);
  }

  /** Moves on by the rest of the geometric series, but not so far as to pass the centre. */
  private static double[] leap(List<double[]> peaks, double ratio, Cycle cycle) {
    double[] last = peaks.get(peaks.size() - 1);
    double[] before = peaks.get(peaks.size() - 2);
    double laps = Math.min(ratio / (1 - ratio), LONGEST_LEAP * cycle.swing() / lastMove(peaks, 0));
    return IntStream.range(0, last.length)
        .mapToDouble(i -> last[i] == 0 ? 0 : last[i] * Math.pow(last[i] / before[i], laps))
        .toArray();
  }

  /** Whether the last two moves went the same way, as they do not near a doubling of the period. */
  private static boolean isOneWay(List<double[]> peaks) {
    int last = peaks.size() - 1;
    return States.distance(peaks.get(last), peaks.get(last - 2)) > lastMove(peaks, 1);
  }

  private static double contraction(List<double[]> peaks, int lapsAgo) {
    double move = lastMove(peaks, lapsAgo);
    return move == 0 ? 0 : move / lastMove(peaks, lapsAgo + 1);
  }

  private static double lastMove(List<double[]> peaks, int lapsAgo) {
    int index = peaks.size() - 1 - lapsAgo;
    return States.distance(peaks.get(index), peaks.get(index - 1));
  }
}
