package org.lotka.algebra;

/** Finds the {@link PowerFactor} of each node from those of its arguments. */
final class PowerFactoring extends Fold<PowerFactor> {
  private final String variable;

  PowerFactoring(String variable) {
    this.variable = variable;
  }

  @Override
  PowerFactor constant(Constant constant) {
    return factor(0, constant);
  }

  @Override
  PowerFactor symbol(Symbol symbol) {
    return symbol.name().equals(variable) ? factor(1, Expression.ONE) : factor(0, symbol);
  }

  @Override
  PowerFactor unary(Unary unary, PowerFactor argument) {
    Function function = unary.function();
    return switch (function) {
      case NEGATE, ABS -> factor(argument.exponent(), function.of(argument.rest()));
      case SQRT -> factor(argument.exponent() / 2, function.of(argument.rest()));
      case EXP, LOG, SIN, COS, TANH, SIGN -> factor(0, unary);
    };
  }

  @Override
  PowerFactor binary(Binary binary, PowerFactor left, PowerFactor right) {
    Operator operator = binary.operator();
    return switch (operator) {
      case MULTIPLY -> factor(left.exponent() + right.exponent(), left.rest().times(right.rest()));
      case DIVIDE -> factor(left.exponent() - right.exponent(), left.rest().over(right.rest()));
      case POWER ->
          binary.right() instanceof Constant power
              ? factor(left.exponent() * power.value(), left.rest().pow(power.value()))
              : factor(0, binary);
      case ADD, SUBTRACT, MIN, MAX -> {
        double common = Math.min(left.exponent(), right.exponent());
        yield factor(
            common, operator.of(left.dividedByPower(common), right.dividedByPower(common)));
      }
    };
  }

  private PowerFactor factor(double exponent, Expression rest) {
    if (rest.isZero()) {
      return new PowerFactor(variable, Double.POSITIVE_INFINITY, rest);
    }
    // Only a division by a literal zero leaves the exponent undefined; its rest is not finite.
    return new PowerFactor(variable, Double.isFinite(exponent) ? exponent : 0, rest);
  }
}
