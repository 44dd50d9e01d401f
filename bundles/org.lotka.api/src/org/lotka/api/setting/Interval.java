package org.lotka.api.setting;

import org.lotka.api.Numbers;

/** A stretch of the real line. It never contains an infinity. */
public record Interval(double low, boolean includesLow, double high, boolean includesHigh) {
  public static final Interval ANY = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval POSITIVE = open(0, Double.POSITIVE_INFINITY);
  public static final Interval NON_NEGATIVE =
      new Interval(0, true, Double.POSITIVE_INFINITY, false);

  public static Interval closed(double low, double high) {
    return new Interval(low, true, high, true);
  }

  public static Interval open(double low, double high) {
    return new Interval(low, false, high, false);
  }

  public boolean contains(double value) {
    return Double.isFinite(value)
        && (includesLow ? value >= low : value > low)
        && (includesHigh ? value <= high : value < high);
  }

  /** Words that follow "must be": "at least 0 and less than 1". */
  public String description() {
    String from = (includesLow ? "at least " : "greater than ") + Numbers.brief(low);
    String to = (includesHigh ? "at most " : "less than ") + Numbers.brief(high);
    if (Double.isInfinite(low)) {
      return Double.isInfinite(high) ? "a finite number" : to;
    }
    return Double.isInfinite(high) ? from : from + " and " + to;
  }
}
