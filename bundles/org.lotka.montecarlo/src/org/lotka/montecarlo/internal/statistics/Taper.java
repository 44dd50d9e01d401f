package org.lotka.montecarlo.internal.statistics;

/**
 * Weights that fade both ends of a time average. Part of a cycle of forcing, which all paths share,
 * would otherwise be an error that no standard error sees.
 */
public final class Taper {
  private static final double RAMP = 0.1;

  private Taper() {}

  /** The weight when that share of the time has passed. */
  public static double at(double elapsed) {
    double ramp = Math.min(1, Math.min(elapsed, 1 - elapsed) / RAMP);
    return ramp * ramp * (3 - 2 * ramp);
  }
}
