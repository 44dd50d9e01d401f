package org.lotka.api.scheme;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.api.Contribution;
import org.lotka.api.noise.Calculus;

/**
 * The service behind {@code scheme} in a study. It states one step as formulas, once for each
 * ecosystem, and Lotka compiles them to vector code. Impulses, extinction and blow-up are Lotka's
 * concern, not the scheme's. Plug-ins implement it.
 */
public interface Scheme extends Contribution {
  /** The reading that its formulas converge to. It is handed the drift for that reading. */
  Calculus calculus();

  /** Its order when the noise {@linkplain Step#isAdditive() is additive}. */
  Order additiveOrder();

  /** Its order with one white noise that depends on the state, or with several that commute. */
  Order multiplicativeOrder();

  /** The coordinates at the end of the step. */
  List<Expression> advance(Step step);
}
