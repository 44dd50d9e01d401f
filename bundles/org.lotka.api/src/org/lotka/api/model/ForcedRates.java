package org.lotka.api.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.Noise;

/** The right-hand sides with numbers for the parameters and a symbol for each noise. */
final class ForcedRates {
  private final List<Noise> noises;
  private final List<Expression> rates = new ArrayList<>();

  ForcedRates(Ecosystem ecosystem, List<Forcing> forcings) {
    Map<String, Double> values = ecosystem.values();
    noises = forcings.stream().map(forcing -> forcing.noise(values)).toList();
    Map<String, Expression> signals = new HashMap<>();
    for (int j = 0; j < forcings.size(); j++) {
      Forcing forcing = forcings.get(j);
      Expression signal = forcing.factor().bind(values).times(Expression.symbol(Dynamics.input(j)));
      signals.merge(forcing.target(), signal, Expression::plus);
    }
    Map<String, Expression> parameters = new HashMap<>();
    values.forEach(
        (name, value) ->
            parameters.put(
                name, Expression.of(value).plus(signals.getOrDefault(name, Expression.ZERO))));
    for (Equation equation : ecosystem.equations()) {
      Expression signal = signals.getOrDefault(equation.species(), Expression.ZERO);
      Expression gain = Expression.symbol(equation.species()).times(signal);
      rates.add(equation.rate().substitute(parameters).plus(gain));
    }
  }

  List<Noise> noises() {
    return noises;
  }

  List<Expression> rates() {
    return rates;
  }

  boolean isLinearIn(int noise) {
    List<String> forbidden =
        IntStream.range(0, noises.size())
            .filter(j -> j == noise || !(noises.get(j) instanceof ColouredNoise))
            .mapToObj(Dynamics::input)
            .toList();
    return rates.stream()
        .flatMap(rate -> rate.derivative(Dynamics.input(noise)).symbols().stream())
        .noneMatch(forbidden::contains);
  }
}
