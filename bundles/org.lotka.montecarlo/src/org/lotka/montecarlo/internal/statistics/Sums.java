package org.lotka.montecarlo.internal.statistics;

/** Arithmetic on arrays of sums. It is one loop, since the JIT takes long over each of its kind. */
public final class Sums {
  private Sums() {}

  public static void add(double[] terms, double[] sums) {
    addMultiple(1, terms, 0, sums);
  }

  /** Of the terms from some place on. */
  static void addMultiple(double factor, double[] terms, int start, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * terms[start + i];
    }
  }
}
