package org.lotka.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in a sentence or a legend, the same in every locale. */
public final class Numbers {
  private static final int USUAL_DIGITS = 4;

  private Numbers() {}

  /** Four significant digits at most: {@code 0.01}, {@code 465.5}, {@code 2.272e60}. */
  public static String brief(double value) {
    return rounded(value, USUAL_DIGITS);
  }

  /** A share as a percentage: {@code 3.1%}, and {@code 99.62%} rather than {@code 100%}. */
  public static String percent(double share) {
    return rounded(100 * share, share > 0.99 && share < 1 ? USUAL_DIGITS : 2) + "%";
  }

  /** The nearest number of that many significant digits. What is not finite stays as it is. */
  public static double toDigits(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** That many significant digits at most, with an exponent only when it saves many zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
