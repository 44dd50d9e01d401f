package org.lotka.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.noise.Calculus;

/** A default span of time, on which all the methods of an analysis agree. */
public final class Cycles {
  private Cycles() {}

  /** That many of the ecosystem's cycles, to two digits; a cycle is 1 if nothing changes. */
  public static double roundSpan(Question question, double cycles) {
    double[] state =
        question
            .ecosystem()
            .coexistence()
            .toOptional()
            .orElseGet(() -> question.start().orElseThrow());
    double period = 2 * Math.PI / rate(Dynamics.inDensities(question.ecosystem()), state);
    double span = cycles * (period > 0 && Double.isFinite(period) ? period : 1);
    return Numbers.toDigits(span, 2);
  }

  /** The largest sqrt|J_ik J_ki| of the Jacobian, which the species' units do not change. */
  private static double rate(Dynamics dynamics, double[] state) {
    List<String> species = dynamics.species();
    Map<String, Double> values = new HashMap<>(Map.of(Ecosystem.TIME, 0.0));
    for (int i = 0; i < state.length; i++) {
      values.put(species.get(i), state[i]);
    }
    List<Expression> drift = dynamics.drift(Calculus.ITO);
    double largest = 0;
    for (int i = 0; i < state.length; i++) {
      for (int k = 0; k <= i; k++) {
        Expression loop = dynamics.slope(drift.get(i), k).times(dynamics.slope(drift.get(k), i));
        largest = Math.max(largest, Math.abs(loop.evaluate(values)));
      }
    }
    return Math.sqrt(largest);
  }
}
