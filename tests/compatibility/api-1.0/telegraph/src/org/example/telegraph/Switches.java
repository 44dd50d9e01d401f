package org.example.telegraph;

import org.lotka.api.noise.ColouredSampler;
import org.lotka.api.noise.Lanes;

/** Follows every switch within a step, so that the integral is exact however long the step is. */
final class Switches implements ColouredSampler {
  private final Lanes lanes;
  private final double amplitude;
  private final double rate;
  private final double[] values;
  private final double[] waits;
  private final double[] integrals;

  Switches(Lanes lanes, double amplitude, double rate) {
    this.lanes = lanes;
    this.amplitude = amplitude;
    this.rate = rate;
    values = lanes.newState();
    waits = lanes.newState();
    integrals = new double[lanes.count()];
  }

  @Override
  public void start(int lane) {
    values[lane] = lanes.uniform(lane) < 0.5 ? -amplitude : amplitude;
    waits[lane] = nextWait(lane);
  }

  @Override
  public double[] advance(double step) {
    for (int lane = 0; lane < integrals.length; lane++) {
      double rest = step;
      double integral = 0;
      while (waits[lane] < rest) {
        integral += values[lane] * waits[lane];
        rest -= waits[lane];
        values[lane] = -values[lane];
        waits[lane] = nextWait(lane);
      }
      integrals[lane] = integral + values[lane] * rest;
      waits[lane] -= rest;
    }
    return integrals;
  }

  @Override
  public double[] values() {
    return values;
  }

  private double nextWait(int lane) {
    return -StrictMath.log(lanes.uniform(lane)) / rate;
  }
}
