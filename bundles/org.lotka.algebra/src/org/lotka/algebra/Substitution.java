package org.lotka.algebra;

import java.util.Map;

/** Rebuilds an expression with some symbols replaced. */
final class Substitution extends Fold<Expression> {
  private final Map<String, Expression> replacements;

  Substitution(Map<String, Expression> replacements) {
    this.replacements = replacements;
  }

  @Override
  Expression constant(Constant constant) {
    return constant;
  }

  @Override
  Expression symbol(Symbol symbol) {
    return replacements.getOrDefault(symbol.name(), symbol);
  }

  @Override
  Expression unary(Unary unary, Expression argument) {
    return unary.function().of(argument);
  }

  @Override
  Expression binary(Binary binary, Expression left, Expression right) {
    return binary.operator().of(left, right);
  }
}
