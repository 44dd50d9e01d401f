package org.lotka.algebra;

/**
 * An expression written as {@code symbol^exponent * rest}, for a positive symbol, with the leading
 * power near zero taken out. It cancels a species from its own equation, and shows that {@code
 * x*sqrt(1/x)} is {@code sqrt(x)} and so has a value at zero.
 */
public record PowerFactor(String symbol, double exponent, Expression rest) {
  /** Takes out the power that the form of the expression shows. Zero has an infinite exponent. */
  public static PowerFactor of(Expression expression, String symbol) {
    return new PowerFactoring(symbol).apply(expression);
  }

  /** The expression divided by {@code symbol^power}, with what cancels cancelled. */
  public Expression dividedByPower(double power) {
    if (rest.isZero()) {
      return rest;
    }
    double left = exponent - power;
    Expression factor = Expression.symbol(symbol).pow(Math.abs(left));
    return left >= 0 ? rest.times(factor) : rest.over(factor);
  }
}
