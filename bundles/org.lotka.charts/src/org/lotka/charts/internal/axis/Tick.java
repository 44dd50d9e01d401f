package org.lotka.charts.internal.axis;

import java.math.BigDecimal;

/**
 * A mark on an axis. A minor one has no text.
 *
 * @param exponent raised after the text, or empty
 */
record Tick(double value, String text, String exponent) {
  /** Between these powers of ten a number is shortest when written out. */
  private static final int LOWEST_PLAIN = -4;

  private static final int HIGHEST_PLAIN = 5;

  static Tick minor(double value) {
    return new Tick(value, "", "");
  }

  static Tick plain(BigDecimal value) {
    return new Tick(value.doubleValue(), signed(value.toPlainString()), "");
  }

  /** As 10^k, or as a multiple of it. */
  static Tick logarithmic(BigDecimal value) {
    Tick tick = scientific(value);
    return tick.text.equals("1×10") ? new Tick(tick.value, "10", tick.exponent) : tick;
  }

  static Tick scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return plain(BigDecimal.ZERO);
    }
    int power = power(value);
    String factor = value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString();
    return new Tick(value.doubleValue(), signed(factor) + "×10", signed(Integer.toString(power)));
  }

  static boolean isShortInFull(double value) {
    int power = power(BigDecimal.valueOf(value));
    return power >= LOWEST_PLAIN && power <= HIGHEST_PLAIN;
  }

  boolean isMajor() {
    return !text.isEmpty();
  }

  private static int power(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static String signed(String number) {
    return number.replace('-', '−');
  }
}
