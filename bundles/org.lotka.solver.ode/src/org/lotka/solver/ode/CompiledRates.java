package org.lotka.solver.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lotka.algebra.Evaluator;
import org.lotka.algebra.Expression;
import org.lotka.algebra.PowerFactor;
import org.lotka.api.model.Ecosystem;

/** The right-hand sides, per head where a species divides its own, and their derivatives. */
final class CompiledRates {
  private final List<String> species;
  private final boolean[] logarithmic;
  private final boolean autonomous;
  private final Evaluator velocities;
  private final Evaluator slopes;

  CompiledRates(List<String> species, List<Expression> rates, List<String> inputs) {
    this.species = species;
    logarithmic = new boolean[species.size()];
    List<Expression> formulas = new ArrayList<>();
    List<Expression> derivatives = new ArrayList<>();
    for (int i = 0; i < logarithmic.length; i++) {
      PowerFactor factor = PowerFactor.of(rates.get(i), species.get(i));
      logarithmic[i] = factor.exponent() >= 1;
      Expression velocity = logarithmic[i] ? factor.dividedByPower(1) : rates.get(i);
      Set<String> symbols = velocity.symbols();
      formulas.add(velocity);
      for (String name : species) {
        derivatives.add(symbols.contains(name) ? velocity.derivative(name) : Expression.ZERO);
      }
    }
    autonomous = rates.stream().noneMatch(rate -> rate.symbols().contains(Ecosystem.TIME));
    velocities = Evaluator.of(formulas, inputs);
    slopes = Evaluator.of(derivatives, inputs);
  }

  List<String> species() {
    return species;
  }

  boolean isLogarithmic(int index) {
    return logarithmic[index];
  }

  boolean isAutonomous() {
    return autonomous;
  }

  double[] velocities(double[] inputs) {
    return velocities.evaluate(inputs);
  }

  double[][] slopes(double[] inputs) {
    int size = logarithmic.length;
    double[] flat = slopes.evaluate(inputs);
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * size, (i + 1) * size));
    return rows;
  }
}
