package org.lotka.stability.internal.bifurcation;

import org.lotka.stability.internal.bifurcation.Branch.Point;

/**
 * A bifurcation of an equilibrium.
 *
 * @param frequency that of the cycle born at a Hopf point, and otherwise 0
 */
record Threshold(Kind kind, Point point, double frequency) {
  /** What happens there. */
  enum Kind {
    /** An oscillation begins to grow. */
    HOPF("hopf", "Hopf"),
    /** A real eigenvalue changes sign on a branch that goes on, as when a species can invade. */
    TRANSCRITICAL("transcritical", "transcritical"),
    /** Two equilibria meet and vanish. */
    FOLD("fold", "fold");

    private final String key;
    private final String label;

    Kind(String key, String label) {
      this.key = key;
      this.label = label;
    }

    String key() {
      return key;
    }

    String label() {
      return label;
    }
  }

  double parameter() {
    return point.parameter();
  }
}
