package org.lotka.solver.fokkerplanck.internal.grid;

import java.util.function.DoublePredicate;

/** Finds where a condition sets in. */
public final class Bisection {
  private Bisection() {}

  /** The nearest place at which it holds, after so many halvings. The ends may be in any order. */
  public static double onset(DoublePredicate condition, double fails, double holds, int halvings) {
    double outside = fails;
    double inside = holds;
    for (int i = 0; i < halvings; i++) {
      double middle = (outside + inside) / 2;
      if (condition.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
