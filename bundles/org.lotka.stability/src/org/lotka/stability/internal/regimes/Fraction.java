package org.lotka.stability.internal.regimes;

import org.lotka.algebra.Binary;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Function;
import org.lotka.algebra.Unary;

/** An expression brought over one denominator, so that the numerator has its roots and no poles. */
record Fraction(Expression top, Expression bottom) {
  static Fraction of(Expression expression) {
    if (expression instanceof Unary unary && unary.function() == Function.NEGATE) {
      Fraction inner = of(unary.argument());
      return new Fraction(inner.top.negate(), inner.bottom);
    }
    if (!(expression instanceof Binary binary)) {
      return new Fraction(expression, Expression.ONE);
    }
    Fraction left = of(binary.left());
    Fraction right = of(binary.right());
    return switch (binary.operator()) {
      case ADD, SUBTRACT ->
          new Fraction(
              binary.operator().of(left.top.times(right.bottom), right.top.times(left.bottom)),
              left.bottom.times(right.bottom));
      case MULTIPLY -> new Fraction(left.top.times(right.top), left.bottom.times(right.bottom));
      case DIVIDE -> new Fraction(left.top.times(right.bottom), left.bottom.times(right.top));
      case POWER, MIN, MAX -> new Fraction(expression, Expression.ONE);
    };
  }
}
