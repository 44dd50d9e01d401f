package org.lotka.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An immutable formula in named symbols. The arithmetic methods simplify as they build, and {@code
 * toString} gives text that {@link #parse} reads back.
 */
public sealed interface Expression permits Constant, Symbol, Unary, Binary {
  Expression ZERO = new Constant(0);
  Expression ONE = new Constant(1);

  /**
   * Reads {@code + - * / ^ **}, brackets, {@code pi} and the functions {@code exp log sqrt sin cos
   * tanh abs sign min max}. The tree keeps the form that was typed.
   *
   * @throws ExpressionException with the place, the cause and, where there is one, the cure
   */
  static Expression parse(String text) {
    return new Parser(text).parse();
  }

  /** Whether the text can stand for a symbol: a word that is neither a function nor {@code pi}. */
  static boolean isName(String text) {
    return Tokens.isWord(text) && !Parser.isReserved(text);
  }

  static Expression of(double value) {
    // Adding zero turns -0.0 into 0.0, which records would otherwise tell apart.
    return new Constant(value + 0.0);
  }

  static Expression symbol(String name) {
    return new Symbol(name);
  }

  default Expression plus(Expression other) {
    return Operator.ADD.of(this, other);
  }

  default Expression minus(Expression other) {
    return Operator.SUBTRACT.of(this, other);
  }

  default Expression times(Expression other) {
    return Operator.MULTIPLY.of(this, other);
  }

  default Expression times(double factor) {
    return of(factor).times(this);
  }

  default Expression over(Expression other) {
    return Operator.DIVIDE.of(this, other);
  }

  default Expression pow(double exponent) {
    return Operator.POWER.of(this, of(exponent));
  }

  default Expression negate() {
    return Function.NEGATE.of(this);
  }

  default boolean isZero() {
    return this instanceof Constant constant && constant.value() == 0;
  }

  /** The partial derivative with respect to a symbol. */
  default Expression derivative(String symbol) {
    return new Differentiation(symbol).apply(this);
  }

  /** Replaces symbols, all at once, and simplifies. */
  default Expression substitute(Map<String, Expression> replacements) {
    return new Substitution(replacements).apply(this);
  }

  /** Replaces symbols by numbers, and simplifies. */
  default Expression bind(Map<String, Double> values) {
    Map<String, Expression> constants = new HashMap<>();
    values.forEach((name, value) -> constants.put(name, of(value)));
    return substitute(constants);
  }

  /**
   * The value for one set of numbers. For many, use an {@link Evaluator}.
   *
   * @throws IllegalArgumentException if a symbol has no value
   */
  default double evaluate(Map<String, Double> values) {
    List<String> names = List.copyOf(values.keySet());
    double[] numbers = names.stream().mapToDouble(values::get).toArray();
    return Evaluator.of(List.of(this), names).evaluate(numbers)[0];
  }

  /** The symbols, in the order of their first appearance. */
  default Set<String> symbols() {
    return SymbolSearch.in(this);
  }
}
