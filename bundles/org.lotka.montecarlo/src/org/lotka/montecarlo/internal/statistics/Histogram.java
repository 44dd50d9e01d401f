package org.lotka.montecarlo.internal.statistics;

/** Weighted counts of logarithms, kept among the sums from some place on. */
public record Histogram(LogBins bins, int offset) {
  public static Histogram in(Slots slots, LogBins bins) {
    return new Histogram(bins, slots.take(bins.count()));
  }

  public void add(double logarithm, double weight, double[] sums) {
    sums[offset + bins.binOf(logarithm)] += weight;
  }

  public void add(double[] logarithms, int from, int to, double weight, double[] sums) {
    for (int lane = from; lane < to; lane++) {
      add(logarithms[lane], weight, sums);
    }
  }

  public Distribution distribution(double[] sums) {
    return new Distribution(bins, sums, offset, 0);
  }
}
