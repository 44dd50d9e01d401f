package org.lotka.api.scheme;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;

/**
 * The symbols from which a {@link Scheme} builds one step. Lotka implements it; a plug-in only
 * calls it.
 *
 * <pre>d coordinate[i] = drift[i] dt + sum over j of response[j][i] d increment[j]</pre>
 *
 * <p>A coordinate is a density or its logarithm. The noises are the white and the coloured ones.
 */
public interface Step {
  /** The number of coordinates. */
  int dimension();

  /** The number of noises. */
  int noises();

  /** Whether every response is a constant. */
  boolean isAdditive();

  /** The length of the step. */
  Expression size();

  /** The state at the start of the step. */
  Stage start();

  /**
   * An intermediate state.
   *
   * @param share how much of the step has passed there, from 0 to 1
   */
  Stage stage(List<Expression> coordinates, double share);

  /** A noise's integral over the step. */
  Expression increment(int noise);

  /** Its integral over the first half. Asking for it doubles the random numbers drawn. */
  Expression earlyIncrement(int noise);

  /** Its integral over the second half. */
  Expression lateIncrement(int noise);

  /** The intensity of a noise that is white, and zero for any other. */
  double intensity(int noise);

  /** One expression for each coordinate. */
  default List<Expression> each(IntFunction<Expression> ofCoordinate) {
    return IntStream.range(0, dimension()).mapToObj(ofCoordinate).toList();
  }

  /** The sum of a term over the noises. */
  default Expression sumOverNoises(IntFunction<Expression> term) {
    return IntStream.range(0, noises()).mapToObj(term).reduce(Expression.ZERO, Expression::plus);
  }
}
