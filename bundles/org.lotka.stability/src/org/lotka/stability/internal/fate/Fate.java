package org.lotka.stability.internal.fate;

/** Where a path ends up, as seen from one stable state at which all species coexist. */
public enum Fate {
  CONVERGES("converges"),
  /** A species reaches zero, or tends to it. */
  COLLAPSES("collapses"),
  SETTLES_ELSEWHERE("settles at another state"),
  /** It keeps to a cycle or another attractor that is no stable equilibrium. */
  KEEPS_MOVING("never settles"),
  EXPLODES("grows without bound"),
  /** It could not be followed long enough to tell. */
  UNDECIDED("undecided");

  private final String label;

  Fate(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
