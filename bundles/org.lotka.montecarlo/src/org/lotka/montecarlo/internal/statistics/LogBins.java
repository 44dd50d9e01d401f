package org.lotka.montecarlo.internal.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Bins for the logarithm of a non-negative quantity. They are narrow around its mean and widen in
 * proportion to the distance from there, so one set serves a spread of a millionth and a tail that
 * passes below the smallest double. A bin is found from the bits of a double, with no search.
 */
public final class LogBins {
  /** The bin for a quantity that is exactly zero. */
  public static final int ZERO = 0;

  /** The first bin with two finite edges. The one before it, and the last, take what is beyond. */
  public static final int FIRST = 2;

  /** Keeps six bits of the mantissa: 64 bins each time that the distance doubles. */
  private static final int SHIFT = 46;

  private static final int ONE = (int) (Double.doubleToRawLongBits(1) >>> SHIFT);
  private static final double MARGIN = 4;
  private static final double WIDEST_SCALES = 0x1p16;
  private static final double FINEST_SCALE = 1e-12;
  private static final double QUARTILES_PER_DEVIATION = 1.35;

  private final double centre;
  private final double scale;
  private final double inverseScale;
  private final int middle;
  private final int last;

  private LogBins(double centre, double scale, double lowest, double highest) {
    this.centre = centre;
    this.scale = scale;
    inverseScale = 1 / scale;
    middle = FIRST + stepsOut(MARGIN * Math.max(MARGIN, (centre - lowest) / scale));
    last = middle + stepsOut(MARGIN * Math.max(MARGIN, (highest - centre) / scale));
  }

  /** Bins that suit a sample of logarithms, and reach well past it and the further logarithms. */
  public static LogBins fitting(double[] sample, double... further) {
    double[] sorted = Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return fitting(new double[] {-1, 1}, further);
    }
    double top = sorted[sorted.length - 1];
    double centre =
        top + Math.log(Arrays.stream(sorted).map(u -> Math.exp(u - top)).sum() / sorted.length);
    var reach =
        DoubleStream.concat(Arrays.stream(sorted), Arrays.stream(further))
            .filter(Double::isFinite)
            .summaryStatistics();
    double quartiles = sorted[sorted.length * 3 / 4] - sorted[sorted.length / 4];
    double finest = Math.max(FINEST_SCALE, (reach.getMax() - reach.getMin()) / WIDEST_SCALES);
    double scale = Math.max(finest, Math.min(1, quartiles / QUARTILES_PER_DEVIATION));
    return new LogBins(centre, scale, reach.getMin(), reach.getMax());
  }

  public int count() {
    return last + 1;
  }

  public int binOf(double logarithm) {
    double distance = (logarithm - centre) * inverseScale;
    int sign = (int) (Double.doubleToRawLongBits(distance) >> 63);
    int bin = middle + (stepsOut(Math.abs(distance)) ^ sign);
    return logarithm == Double.NEGATIVE_INFINITY ? ZERO : Math.min(last, Math.max(FIRST - 1, bin));
  }

  /** The logarithm at which a bin begins, from {@link #FIRST} on. */
  public double edge(int bin) {
    long steps = Math.abs(bin - middle);
    double distance = Double.longBitsToDouble(ONE + steps << SHIFT) - 1;
    return centre + scale * Math.copySign(distance, bin - middle);
  }

  /** Reads a table with one value for each bin's lower edge at any logarithm. */
  public double interpolate(double[] atEdges, double logarithm) {
    int bin = binOf(logarithm);
    if (bin < FIRST || bin == last) {
      return atEdges[bin < FIRST ? bin + 1 : last];
    }
    double within = (logarithm - edge(bin)) / (edge(bin + 1) - edge(bin));
    return atEdges[bin] + within * (atEdges[bin + 1] - atEdges[bin]);
  }

  private static int stepsOut(double distance) {
    return (int) (Double.doubleToRawLongBits(1 + distance) >>> SHIFT) - ONE;
  }
}
