package org.lotka.charts.internal.output;

/** Which part of a line of text lies at its given place. */
public enum Alignment {
  START,
  MIDDLE,
  END;

  /** How much of the text lies before the place. */
  public double share() {
    return ordinal() / 2.0;
  }
}
