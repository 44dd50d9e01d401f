package org.lotka.averaging.internal.orbit;

import org.lotka.averaging.internal.numerics.Curve;
import org.lotka.averaging.internal.numerics.Edges;

/** The shares of its period that an orbit spends in parts of the plane. */
final class Residence {
  private final Orbit orbit;
  private final Curve clock;
  private final double period;

  Residence(Orbit orbit, Lap lap) {
    this.orbit = orbit;
    clock = lap.clock();
    period = lap.period();
  }

  /**
   * The quadrants are numbered from 0, where both species are above the equilibrium, as time runs.
   */
  double inQuadrant(int quadrant) {
    return between(quadrant * Orbit.TURN / 4, (quadrant + 1) * Orbit.TURN / 4);
  }

  /** With either logarithm below its limit, which may be minus infinity. */
  double below(double preyLimit, double predatorLimit) {
    double[] angles =
        Edges.merged(
            orbit.anglesAt(0, preyLimit),
            orbit.anglesAt(1, predatorLimit),
            Edges.even(0, Orbit.TURN, 5));
    double share = 0;
    for (int i = 1; i < angles.length; i++) {
      Orbit.Point middle = orbit.at((angles[i - 1] + angles[i]) / 2);
      if (middle.prey().logarithm() < preyLimit || middle.predator().logarithm() < predatorLimit) {
        share += between(angles[i - 1], angles[i]);
      }
    }
    return Math.min(1, share);
  }

  private double between(double from, double to) {
    return (clock.at(to) - clock.at(from)) / period;
  }
}
