package org.lotka.montecarlo.internal.longrun;

import java.util.List;
import java.util.function.Function;
import org.lotka.api.result.Figure;
import org.lotka.montecarlo.internal.ensemble.Cohort;
import org.lotka.montecarlo.internal.ensemble.Report;
import org.lotka.montecarlo.internal.statistics.Distribution;
import org.lotka.montecarlo.internal.statistics.Histogram;
import org.lotka.montecarlo.internal.statistics.LogBins;
import org.lotka.montecarlo.internal.statistics.Span;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;

/** The probability density of a quantity whose logarithm is one of the readouts. */
final class Density implements Instrument {
  private static final int POINTS = 40;

  private final int readout;
  private final Histogram histogram;
  private final Function<Boolean, Figure> frame;

  /** The frame is told whether the density is singular at zero. */
  Density(Bench bench, int readout, Function<Boolean, Figure> frame) {
    this.readout = readout;
    this.frame = frame;
    histogram = Histogram.in(bench.slots(), LogBins.fitting(bench.survey().sample(readout)));
  }

  @Override
  public Recorder attachTo(Cohort cohort) {
    return new Recorder() {
      @Override
      public void sample(double[][] readouts, double weight) {
        cohort.forEachUnit(
            (from, to, sums) -> histogram.add(readouts[readout], from, to, weight, sums));
      }
    };
  }

  @Override
  public List<Statistic> headlines(double[] total) {
    return List.of();
  }

  @Override
  public void report(Tally tally, Report report) {
    Span.of(distribution(tally.total())::logQuantileOfPositive, POINTS)
        .map(
            span ->
                frame
                    .apply(span.logarithmic())
                    .with(
                        tally.points(
                            span.centres(), sums -> span.slopes(distribution(sums)::shareBelow))))
        .ifPresent(report::add);
  }

  Distribution distribution(double[] sums) {
    return histogram.distribution(sums);
  }
}
