package org.lotka.api.setting;

/** Evenly spaced values of a parameter or a species, both ends included. */
public record GridAxis(String symbol, double from, double to, int points, boolean logarithmic) {
  public double[] values() {
    double[] values = new double[points];
    for (int i = 1; i < points; i++) {
      double share = i / (points - 1.0);
      values[i] = logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share;
    }
    values[points - 1] = to;
    values[0] = from;
    return values;
  }
}
