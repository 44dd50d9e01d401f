package org.lotka.api.scheme;

import org.lotka.algebra.Expression;

/**
 * A state within a {@link Step}, and the equations there. Lotka implements it; a plug-in only calls
 * it.
 */
public interface Stage {
  Expression coordinate(int index);

  Expression drift(int coordinate);

  /** How far a unit of a noise's increment moves a coordinate. */
  Expression response(int noise, int coordinate);

  /** The derivative by a coordinate of this stage's drift or response, or of a slope of those. */
  Expression slope(Expression expression, int coordinate);
}
