package org.lotka.charts.internal.range;

import org.lotka.charts.geometry.Scale;

/** The least and greatest of the values that an axis has a place for. */
final class Extent {
  private static final double MARGIN = 0.04;

  /** Data that come this near to zero, as a share of their top, are shown from zero. */
  private static final double NEAR_ZERO = 0.25;

  private final boolean logarithmic;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double lowestMarked = Double.POSITIVE_INFINITY;
  private double highestMarked = Double.NEGATIVE_INFINITY;

  Extent(boolean logarithmic) {
    this.logarithmic = logarithmic;
  }

  boolean admits(double value) {
    return Scale.admits(value, logarithmic);
  }

  void include(double value) {
    if (admits(value)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }

  /** Includes the place of a marker or a guide, which the frame must not cut. */
  void includeWithRoom(double value) {
    include(value);
    if (admits(value)) {
      lowestMarked = Math.min(lowestMarked, value);
      highestMarked = Math.max(highestMarked, value);
    }
  }

  /** From end to end of the data. */
  Scale tight() {
    if (low > high) {
      return logarithmic ? new Scale(1, 10, true) : new Scale(0, 1, false);
    }
    if (Scale.resolves(low, high)) {
      return new Scale(low, high, logarithmic);
    }
    if (logarithmic) {
      double middle = Math.max(10 * Scale.SMALLEST, Math.min(Scale.LARGEST / 10, low));
      return new Scale(middle / 4, middle * 4, true);
    }
    double reach = Math.abs(low) > 100 * Scale.SMALLEST ? Math.abs(low) / 10 : 1;
    return new Scale(
        Math.max(-Scale.LARGEST, low - reach), Math.min(Scale.LARGEST, high + reach), false);
  }

  /** Tight, except where a marker would touch the frame. */
  Scale snug() {
    Scale tight = tight();
    Scale roomy = tight.between(-MARGIN, 1 + MARGIN);
    boolean below = tight.share(lowestMarked) < MARGIN / 2;
    boolean above = tight.share(highestMarked) > 1 - MARGIN / 2;
    return new Scale(
        below ? roomy.low() : tight.low(), above ? roomy.high() : tight.high(), logarithmic);
  }

  /**
   * With a margin, and from zero if the data come near it.
   *
   * @param mayTouchZero whether data at zero may lie on the frame, as a density's tails do
   */
  Scale roomy(boolean mayTouchZero) {
    Scale roomy = tight().between(-MARGIN, 1 + MARGIN);
    boolean nearZero = !logarithmic && low >= 0 && low < NEAR_ZERO * high;
    boolean clearOfZero = mayTouchZero || low > MARGIN / 4 * high;
    return nearZero && clearOfZero && Scale.resolves(0, roomy.high())
        ? new Scale(0, roomy.high(), false)
        : roomy;
  }
}
