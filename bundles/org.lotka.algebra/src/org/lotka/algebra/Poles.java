package org.lotka.algebra;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the symbols with which a divisor may vanish. Only these can have a negative {@link
 * PowerFactor}, and no term of a linear or a saturating interaction has one. An instance remembers
 * the nodes that it has seen, so it suits formulas that share them, but only one thread.
 */
public final class Poles {
  private final Map<Expression, Set<String>> poles = new IdentityHashMap<>();
  private final Map<Expression, Set<String>> factors = new IdentityHashMap<>();

  public Set<String> of(Expression node) {
    if (node instanceof Unary unary) {
      return of(unary.argument());
    }
    if (!(node instanceof Binary binary)) {
      return Set.of();
    }
    if (Fold.isSmall(node)) {
      return ofDivisor(binary);
    }
    if (!poles.containsKey(node)) {
      poles.put(node, union(union(of(binary.left()), of(binary.right())), ofDivisor(binary)));
    }
    return poles.get(node);
  }

  private Set<String> ofDivisor(Binary binary) {
    if (binary.operator() == Operator.DIVIDE) {
      return factors(binary.right());
    }
    return binary.operator() == Operator.POWER
            && binary.right() instanceof Constant exponent
            && exponent.value() < 0
        ? factors(binary.left())
        : Set.of();
  }

  /** The symbols of which a positive power may come out of a node. */
  private Set<String> factors(Expression node) {
    if (node instanceof Symbol symbol) {
      return Set.of(symbol.name());
    }
    if (node instanceof Unary unary) {
      return factors(unary.argument());
    }
    if (!(node instanceof Binary binary)) {
      return Set.of();
    }
    if (!factors.containsKey(node)) {
      Set<String> left = factors(binary.left());
      Set<String> right = factors(binary.right());
      factors.put(node, needsBothSides(binary) ? common(left, right) : union(left, right));
    }
    return factors.get(node);
  }

  /** Ivlev's 1 - exp(z) is the one sum that vanishes where its terms do not. */
  private static boolean needsBothSides(Binary binary) {
    return switch (binary.operator()) {
      case ADD, MIN, MAX -> true;
      case SUBTRACT -> !(binary.right() instanceof Unary unary && unary.function() == Function.EXP);
      default -> false;
    };
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    if (one.containsAll(other)) {
      return one;
    }
    Set<String> all = new HashSet<>(one);
    all.addAll(other);
    return Set.copyOf(all);
  }

  private static Set<String> common(Set<String> one, Set<String> other) {
    return one.stream().filter(other::contains).collect(Collectors.toUnmodifiableSet());
  }
}
