package org.lotka.api.model;

import org.lotka.algebra.Expression;

/**
 * The rates a and c of the classic system u' = -a(e^v - 1), v' = c(e^u - 1) whose closed orbits
 * stand in for a model's own. They are formulas in the parameters and the species, which take their
 * values at the coexistence equilibrium.
 */
public record ReferenceOrbits(Expression preyGrowth, Expression predatorDeath) {
  public static ReferenceOrbits of(String preyGrowth, String predatorDeath) {
    return new ReferenceOrbits(Expression.parse(preyGrowth), Expression.parse(predatorDeath));
  }
}
