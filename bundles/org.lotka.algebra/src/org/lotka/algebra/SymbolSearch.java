package org.lotka.algebra;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects the symbols of an expression from left to right. */
final class SymbolSearch {
  private final Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> names = new LinkedHashSet<>();

  private SymbolSearch() {}

  static Set<String> in(Expression expression) {
    SymbolSearch search = new SymbolSearch();
    search.visit(expression);
    return Collections.unmodifiableSet(search.names);
  }

  private void visit(Expression expression) {
    if (expression instanceof Symbol symbol) {
      names.add(symbol.name());
    } else if (expression instanceof Unary unary && seen.add(unary)) {
      visit(unary.argument());
    } else if (expression instanceof Binary binary && seen.add(binary)) {
      visit(binary.left());
      visit(binary.right());
    }
  }
}
