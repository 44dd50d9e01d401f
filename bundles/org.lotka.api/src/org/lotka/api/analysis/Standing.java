package org.lotka.api.analysis;

/** How a method's answer relates to the truth. Where methods differ, believe the earlier kind. */
public enum Standing {
  /** A closed form for the full equations. */
  EXACT,
  /** The full equations, solved numerically to a controlled error. */
  CONVERGED,
  /** The full equations, sampled, with a standard error. */
  SAMPLED,
  /** Simplified equations, whose error the method cannot see. */
  APPROXIMATE
}
