package org.lotka.workbench.internal.form;

import org.lotka.api.Numbers;
import org.lotka.api.setting.Interval;

/** The values that a slider spans, chosen around one of them. */
record SliderRange(double low, double high, boolean logarithmic, Interval allowed) {
  static final int STEPS = 200;

  private static final double REACH = 10;
  private static final int DIGITS = 3;

  static SliderRange around(double value, Interval allowed) {
    if (Double.isFinite(allowed.high() - allowed.low())) {
      return new SliderRange(allowed.low(), allowed.high(), false, allowed);
    }
    if (value > 0 && allowed.contains(value / REACH) && allowed.contains(value * REACH)) {
      return new SliderRange(value / REACH, value * REACH, true, allowed);
    }
    double reach = value == 0 ? 1 : 2 * Math.abs(value);
    return new SliderRange(
        Math.max(allowed.low(), -reach), Math.min(allowed.high(), reach), false, allowed);
  }

  boolean spans(double value) {
    return value >= low && value <= high;
  }

  /** A short number that is allowed, so that the end of an open interval is never given. */
  double valueAt(int position) {
    double value = Numbers.toDigits(exactlyAt(position), DIGITS);
    if (allowed.contains(value) || position == STEPS / 2) {
      return value;
    }
    return valueAt(position + (position < STEPS / 2 ? 1 : -1));
  }

  int positionOf(double value) {
    double share =
        logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    return (int) Math.round(STEPS * Math.max(0, Math.min(1, share)));
  }

  private double exactlyAt(int position) {
    double share = position / (double) STEPS;
    return logarithmic ? low * Math.pow(high / low, share) : low + (high - low) * share;
  }
}
