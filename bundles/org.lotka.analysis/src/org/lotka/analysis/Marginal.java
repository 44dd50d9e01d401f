package org.lotka.analysis;

/** The stationary law of one species, as a theory gives it. */
public interface Marginal {
  double mean();

  double variance();

  /** The population below which this share of the time is spent; 0 if no double is that small. */
  double quantile(double share);

  /** The logarithm of the probability density, per unit of population. */
  double logDensity(double population);

  /** Whether the density soars toward zero. A gamma law does when its median is this low. */
  default boolean isSingular() {
    return quantile(0.5) < 0.69 * mean();
  }
}
