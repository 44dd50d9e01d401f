package org.lotka.api.model;

import org.lotka.algebra.Expression;

/** The rate of change of a species' density, in the species, the parameters and the time. */
public record Equation(String species, Expression rate) {
  public static Equation of(String species, String rate) {
    return new Equation(species, Expression.parse(rate));
  }
}
