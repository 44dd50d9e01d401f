package org.lotka.averaging.internal.slow;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.lotka.averaging.internal.numerics.Curve;
import org.lotka.averaging.internal.numerics.Panel;
import org.lotka.averaging.internal.orbit.Lap;
import org.lotka.averaging.internal.orbit.Orbit;

/** Fourier coefficients, in time, of what was observed around an orbit. */
final class Harmonics {
  private static final int FEWEST = 10;
  private static final int MOST = 96;

  /** The angle through which the highest harmonic may turn within one panel. */
  private static final double PHASE_PER_PANEL = 14;

  private final Lap lap;
  private final int count;
  private final double[] angles;
  private final double[] weights;
  private final double[] cosines;
  private final double[] sines;

  /**
   * On the orbit of energy r the sharpest turn lasts about 1/r, which sets the harmonics needed.
   */
  Harmonics(Lap lap, double level) {
    this.lap = lap;
    count = (int) Math.min(MOST, FEWEST + 4 * level * lap.period() / Orbit.TURN);
    Curve clock = lap.clock();
    DoubleStream.Builder cuts = DoubleStream.builder().add(0);
    for (int i = 1; i < clock.edges().length; i++) {
      cut(clock, clock.edges()[i - 1], clock.edges()[i], cuts);
    }
    double[] edges = cuts.build().toArray();
    angles = new double[(edges.length - 1) * Panel.NODES];
    weights = new double[angles.length];
    cosines = new double[angles.length];
    sines = new double[angles.length];
    for (int n = 0; n < angles.length; n++) {
      int panel = n / Panel.NODES;
      angles[n] = Panel.node(edges[panel], edges[panel + 1], n % Panel.NODES);
      weights[n] = Panel.weight(edges[panel], edges[panel + 1], n % Panel.NODES) / lap.period();
      double phase = frequency(1) * clock.at(angles[n]);
      cosines[n] = Math.cos(phase);
      sines[n] = Math.sin(phase);
    }
  }

  /** The number of the highest harmonic. */
  int count() {
    return count;
  }

  double frequency(double harmonic) {
    return harmonic * Orbit.TURN / lap.period();
  }

  /** The time averages of an observed number times exp(-i k w t), for k from 0 to the count. */
  Complex[] of(int observed) {
    Curve curve = lap.perAngle(observed);
    double[] real = new double[angles.length];
    double[] imaginary = new double[angles.length];
    Arrays.setAll(real, n -> weights[n] * curve.at(angles[n]));
    Complex[] coefficients = new Complex[count + 1];
    for (int k = 0; k <= count; k++) {
      double realSum = 0;
      double imaginarySum = 0;
      for (int n = 0; n < real.length; n++) {
        realSum += real[n];
        imaginarySum += imaginary[n];
        double turned = real[n] * cosines[n] + imaginary[n] * sines[n];
        imaginary[n] = imaginary[n] * cosines[n] - real[n] * sines[n];
        real[n] = turned;
      }
      coefficients[k] = new Complex(realSum, imaginarySum);
    }
    return coefficients;
  }

  private void cut(Curve clock, double from, double to, DoubleStream.Builder cuts) {
    int pieces =
        (int) Math.ceil(frequency(count) * (clock.at(to) - clock.at(from)) / PHASE_PER_PANEL);
    for (int piece = 1; piece < pieces; piece++) {
      cuts.add(from + (to - from) * piece / pieces);
    }
    cuts.add(to);
  }
}
