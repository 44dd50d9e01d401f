package org.lotka.dynamics;

import static org.lotka.algebra.Function.ABS;
import static org.lotka.algebra.Function.EXP;
import static org.lotka.algebra.Function.LOG;
import static org.lotka.algebra.Function.LOG10;
import static org.lotka.algebra.Function.NEGATE;
import static org.lotka.algebra.Function.SQRT;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.lotka.algebra.Binary;
import org.lotka.algebra.Constant;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Operator;
import org.lotka.algebra.Symbol;
import org.lotka.algebra.Unary;

/**
 * Rewrites ratios and logarithms of densities so that they keep their value where the densities
 * themselves underflow or overflow. Inside such a term each quantity is a mantissa times the
 * exponential of an exponent, and a sum is scaled by its largest part, as in the log-sum-exp trick.
 * A denominator with a constant term cannot underflow, and is left as it is.
 */
public final class ExtendedRange {
  private final Map<String, Expression> logarithms;
  private final Map<Expression, Expression> plain = new IdentityHashMap<>();
  private final Map<Expression, Scaled> scaled = new IdentityHashMap<>();
  private final Map<Expression, Kind> kinds = new IdentityHashMap<>();

  /** Stands for mantissa * exp(exponent). */
  private record Scaled(Expression mantissa, Expression exponent) {
    Expression mantissaAt(Expression otherExponent) {
      return exponent.equals(otherExponent)
          ? mantissa
          : mantissa.times(EXP.of(exponent.minus(otherExponent)));
    }
  }

  /**
   * What a node's arithmetic holds.
   *
   * @param scales whether every term of it has a density for a factor or a divisor
   * @param divides whether it divides by something that scales
   */
  private record Kind(boolean scales, boolean divides) {}

  /** For densities whose logarithms are at hand, each under the density's name. */
  public ExtendedRange(Map<String, Expression> logarithms) {
    this.logarithms = Map.copyOf(logarithms);
  }

  /** The same function. An expression that holds no such term is returned as it is. */
  public Expression rewrite(Expression expression) {
    return isPlainTerm(expression) ? expression : remembered(plain, expression, this::rewriteNode);
  }

  private Expression rewriteNode(Expression node) {
    if (node instanceof Unary unary) {
      boolean isLogarithm = unary.function() == LOG || unary.function() == LOG10;
      if (isLogarithm && kind(unary.argument()).scales()) {
        Scaled argument = scale(unary.argument());
        return LOG.of(argument.mantissa())
            .plus(argument.exponent())
            .times(unary.function() == LOG ? 1 : Math.log10(Math.E));
      }
      Expression argument = rewrite(unary.argument());
      return argument == unary.argument() ? node : unary.function().of(argument);
    }
    if (!(node instanceof Binary binary)) {
      return node;
    }
    if (kind(node).divides() && !isSumLike(binary)) {
      return scale(node).mantissaAt(Expression.ZERO);
    }
    Expression left = rewrite(binary.left());
    Expression right = rewrite(binary.right());
    return left == binary.left() && right == binary.right()
        ? node
        : binary.operator().of(left, right);
  }

  private Scaled scale(Expression expression) {
    return remembered(scaled, expression, this::scaleNode);
  }

  private Scaled scaleNode(Expression node) {
    if (!kind(node).scales() && !kind(node).divides()) {
      return new Scaled(rewrite(node), Expression.ZERO);
    }
    if (node instanceof Symbol symbol) {
      return new Scaled(Expression.ONE, logarithms.get(symbol.name()));
    }
    if (node instanceof Unary unary) {
      Scaled argument = scale(unary.argument());
      return new Scaled(
          unary.function().of(argument.mantissa()),
          argument.exponent().times(unary.function() == SQRT ? 0.5 : 1));
    }
    Binary binary = (Binary) node;
    Operator operator = binary.operator();
    Scaled left = scale(binary.left());
    Scaled right = scale(binary.right());
    if (isSumLike(binary)) {
      Expression largest =
          left.exponent().equals(right.exponent())
              ? left.exponent()
              : Operator.MAX.of(left.exponent(), right.exponent());
      return new Scaled(operator.of(left.mantissaAt(largest), right.mantissaAt(largest)), largest);
    }
    return new Scaled(
        operator.of(left.mantissa(), right.mantissa()),
        switch (operator) {
          case MULTIPLY -> left.exponent().plus(right.exponent());
          case DIVIDE -> left.exponent().minus(right.exponent());
          default -> left.exponent().times(right.mantissa());
        });
  }

  private Kind kind(Expression expression) {
    return isPlainTerm(expression)
        ? kindOfNode(expression)
        : remembered(kinds, expression, this::kindOfNode);
  }

  /** Most of a community's nodes are these, which cost less to look at again than to remember. */
  private static boolean isPlainTerm(Expression node) {
    return node instanceof Symbol
        || node instanceof Constant
        || node instanceof Binary product
            && product.operator() == Operator.MULTIPLY
            && product.left() instanceof Constant
            && product.right() instanceof Symbol;
  }

  private Kind kindOfNode(Expression node) {
    if (node instanceof Unary unary
        && (unary.function() == NEGATE || unary.function() == SQRT || unary.function() == ABS)) {
      return kind(unary.argument());
    }
    if (!(node instanceof Binary binary)) {
      return new Kind(
          node instanceof Symbol symbol && logarithms.containsKey(symbol.name()), false);
    }
    Kind left = kind(binary.left());
    Kind right = kind(binary.right());
    boolean divides = left.divides() || right.divides();
    if (isSumLike(binary)) {
      return new Kind(left.scales() && right.scales(), divides);
    }
    return switch (binary.operator()) {
      case MULTIPLY -> new Kind(left.scales() || right.scales(), divides);
      case DIVIDE -> new Kind(left.scales() || right.scales(), divides || right.scales());
      case POWER ->
          binary.right().symbols().isEmpty()
              ? new Kind(
                  left.scales(), divides || left.scales() && binary.right().evaluate(Map.of()) < 0)
              : new Kind(false, false);
      default -> new Kind(false, false);
    };
  }

  /** Whether a common positive factor can be taken out of both sides. */
  private static boolean isSumLike(Binary binary) {
    return switch (binary.operator()) {
      case ADD, SUBTRACT, MIN, MAX -> true;
      default -> false;
    };
  }

  /** Derivatives share their subtrees so heavily that each node must be visited only once. */
  private static <T> T remembered(
      Map<Expression, T> known, Expression node, Function<Expression, T> find) {
    if (!known.containsKey(node)) {
      known.put(node, find.apply(node));
    }
    return known.get(node);
  }
}
