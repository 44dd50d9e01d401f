package org.lotka.solver.fokkerplanck.internal.grid;

/** Where one end of a coordinate's range lies, and what becomes of a path that gets there. */
public record Limit(double position, Fate fate) {
  public static final Limit NONE_BELOW = new Limit(Double.NEGATIVE_INFINITY, Fate.TURNS_BACK);
  public static final Limit NONE_ABOVE = new Limit(Double.POSITIVE_INFINITY, Fate.TURNS_BACK);

  /** What becomes of the path. */
  public enum Fate {
    /** It has arrived, and is removed. */
    ENDS,
    /** An inflow revives the species. */
    TURNS_BACK,
    /** The species is extinct, and the other lives on. */
    STAYS
  }
}
