package org.lotka.api.noise;

/** The first two moments of a stationary noise. Plug-ins implement it. */
@FunctionalInterface
public interface Spectrum {
  /**
   * The integral over all lags s of the covariance times cos(frequency * s), at an angular
   * frequency. For white noise it is the intensity.
   */
  double density(double frequency);

  /** The noise's mean over time. */
  default double mean() {
    return 0;
  }
}
