package org.lotka.stability.internal.bifurcation;

import java.util.stream.IntStream;

/**
 * The range of each species on an attractor that is no equilibrium.
 *
 * @param period NaN unless it is a settled cycle with one peak
 */
record Cycle(double parameter, double[] lowest, double[] highest, double period) {
  /** The widest swing of any species, as a share of its peak. */
  double swing() {
    return IntStream.range(0, lowest.length)
        .mapToDouble(i -> highest[i] > 0 ? 1 - lowest[i] / highest[i] : 0)
        .max()
        .orElse(0);
  }

  Cycle spanning(Cycle other) {
    return new Cycle(
        parameter,
        IntStream.range(0, lowest.length)
            .mapToDouble(i -> Math.min(lowest[i], other.lowest[i]))
            .toArray(),
        IntStream.range(0, lowest.length)
            .mapToDouble(i -> Math.max(highest[i], other.highest[i]))
            .toArray(),
        Double.NaN);
  }
}
