package org.lotka.benchmark;

import org.lotka.api.Numbers;

/** One line of the table. */
record Row(String measure, String result, String target) {
  static final String HEADING = "| measure | result | target |\n|---|---|---|";

  /** A figure that has no target. */
  static Row of(String measure, String result) {
    return new Row(measure, result, "");
  }

  static Row atMost(String measure, double value, double limit, String unit, String detail) {
    return judged(
        measure, number(value) + " " + unit, detail, "at most " + number(limit), value <= limit);
  }

  static Row atLeast(String measure, double value, double limit, String unit, String detail) {
    return judged(
        measure, number(value) + " " + unit, detail, "at least " + number(limit), value >= limit);
  }

  static Row judged(String measure, String result, String detail, String target, boolean met) {
    return new Row(
        measure,
        detail.isEmpty() ? result : result + " (" + detail + ")",
        met ? target : target + ": **missed**");
  }

  static String number(double value) {
    return Numbers.rounded(value, 3);
  }

  static String nanoseconds(double value) {
    return number(value) + " ns";
  }

  static String seconds(double value) {
    return number(value) + " s";
  }

  @Override
  public String toString() {
    return "| " + measure + " | " + result + " | " + target + " |";
  }
}
