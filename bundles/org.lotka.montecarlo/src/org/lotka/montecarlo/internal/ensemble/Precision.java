package org.lotka.montecarlo.internal.ensemble;

import java.util.Comparator;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;

/** The least precise headline of a run. An event that was never seen has an infinite error. */
record Precision(String name, double relativeError) {
  static Precision of(Measurement measurement, Tally tally) {
    return measurement.headlines(tally.total()).stream()
        .map(headline -> of(headline, tally))
        .filter(precision -> !Double.isNaN(precision.relativeError()))
        .max(Comparator.comparingDouble(Precision::relativeError))
        .orElse(new Precision("", 0));
  }

  private static Precision of(Statistic headline, Tally tally) {
    Estimate estimate = tally.estimate(headline::of);
    return new Precision(
        headline.name(),
        estimate.value() == 0 ? Double.POSITIVE_INFINITY : estimate.relativeError());
  }
}
