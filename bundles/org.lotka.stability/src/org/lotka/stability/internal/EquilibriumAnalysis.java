package org.lotka.stability.internal;

import java.util.List;
import java.util.Optional;
import org.lotka.api.analysis.Analysis;
import org.lotka.api.analysis.Mistake;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Parameter;
import org.lotka.api.setting.Interval;

/** A question about equilibria, which only equations without the time have. */
public interface EquilibriumAnalysis extends Analysis {
  @Override
  default Optional<String> obstacle(Question question) {
    return holds(question.ecosystem(), Ecosystem.TIME)
        ? Optional.of("the equations hold the time, so they have no equilibria")
        : Optional.empty();
  }

  /** What is wrong with varying a parameter over a range, which the study gives under a key. */
  static List<Mistake> ofRange(
      Ecosystem ecosystem, String key, String parameter, double from, double to) {
    if (!holds(ecosystem, parameter)) {
      String cause = "'" + parameter + "' is not in the equations, so it moves no equilibrium";
      return List.of(new Mistake(key, cause));
    }
    Interval allowed =
        ecosystem.parameters().stream()
            .filter(each -> each.name().equals(parameter))
            .map(Parameter::allowed)
            .findFirst()
            .orElse(Interval.ANY);
    return allowed.contains(from) && allowed.contains(to)
        ? List.of()
        : List.of(
            new Mistake(
                key, "over its whole range " + parameter + " must be " + allowed.description()));
  }

  private static boolean holds(Ecosystem ecosystem, String symbol) {
    return ecosystem.equations().stream().anyMatch(each -> each.rate().symbols().contains(symbol));
  }
}
