package org.lotka.analysis;

/** The stationary law of one species, as a theory gives it. */
public interface Marginal {
  double mean();

  double variance();

  /** The population below which this share of the time is spent; 0 if no double is that small. */
  double quantile(double share);

  /** The logarithm of the probability density, per unit of population. */
  double logDensity(double population);

  /** Whether the density rises toward zero, or spans so many decades that it may as well. */
  default boolean isSingular() {
    double low = quantile(1e-3);
    return quantile(0.05) < 1e-3 * mean()
        || low < 1e-2 * mean() && logDensity(low) > logDensity(2 * low);
  }
}
