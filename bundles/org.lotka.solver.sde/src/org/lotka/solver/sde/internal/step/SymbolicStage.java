package org.lotka.solver.sde.internal.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.algebra.PowerFactor;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.scheme.Stage;

/** A stage, whose coordinates and densities are symbols that carry its number. */
final class SymbolicStage implements Stage {
  private final SdeTerms terms;
  private final List<Expression> drift;
  private final int number;
  private final double share;
  private final List<Expression> definition;
  private final Map<String, Expression> renaming = new HashMap<>();

  /** Stage 0 is the start of the step. Its densities keep the names of the species. */
  SymbolicStage(
      SdeTerms terms,
      List<Expression> drift,
      int number,
      List<Expression> definition,
      double share) {
    this.share = share;
    this.terms = terms;
    this.drift = drift;
    this.number = number;
    this.definition = List.copyOf(definition);
    renaming.put(
        Ecosystem.TIME,
        Expression.symbol(Ecosystem.TIME).plus(Expression.symbol(SymbolicStep.SPAN).times(share)));
    terms
        .dynamics()
        .delays()
        .forEach(delay -> renaming.put(delay.symbol(), Expression.symbol(nameOf(delay.symbol()))));
    for (int i = 0; i < terms.dimension(); i++) {
      renaming.put(terms.dynamics().species().get(i), Expression.symbol(densityName(i)));
    }
  }

  /** The symbol for a response at the start of the step, which has no slope. */
  static String frozenName(int noise, int coordinate) {
    return "response#" + noise + "#" + coordinate;
  }

  /** The coordinates in terms of earlier stages. */
  List<Expression> definition() {
    return definition;
  }

  String coordinateName(int index) {
    return "coordinate#" + index + "#" + number;
  }

  String densityName(int index) {
    return nameOf(terms.dynamics().species().get(index));
  }

  /** The name here of a density, present or lagged. */
  String nameOf(String density) {
    return density + (number == 0 ? "" : "#" + number);
  }

  /** How much of the step has passed here. */
  double share() {
    return share;
  }

  @Override
  public Expression coordinate(int index) {
    return Expression.symbol(coordinateName(index));
  }

  @Override
  public Expression drift(int coordinate) {
    Expression own = drift.get(coordinate).substitute(renaming);
    return terms.hasSquareRootNoise(coordinate)
        ? own.plus(
            Expression.symbol(
                AndersenScheme.forcingName(terms.dynamics().species().get(coordinate))))
        : own;
  }

  @Override
  public Expression response(int noise, int coordinate) {
    int source = terms.steppedNoises().get(noise);
    if (terms.noisesReachingZero(coordinate).contains(source)
        && terms.hasSquareRootNoise(coordinate)) {
      return Expression.ZERO;
    }
    Expression response = terms.response(source, coordinate);
    if (response.isZero()) {
      return response;
    }
    return terms.isNonLipschitz() && terms.isWhite(source)
        ? Expression.symbol(frozenName(source, coordinate))
        : response.substitute(renaming);
  }

  @Override
  public Expression slope(Expression expression, int coordinate) {
    String density = densityName(coordinate);
    int power = terms.dynamics().isLogarithmic(coordinate) ? -1 : 0;
    return PowerFactor.of(expression.derivative(density), density).dividedByPower(power);
  }
}
