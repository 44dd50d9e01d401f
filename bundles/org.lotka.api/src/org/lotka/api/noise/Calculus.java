package org.lotka.api.noise;

/** The two readings of an equation with white noise. */
public enum Calculus {
  /** The limit of ever faster physical noise; the ordinary chain rule holds. */
  STRATONOVICH,
  /** The noise is independent of the present state, so it adds nothing to the mean. */
  ITO
}
