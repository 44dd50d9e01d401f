package org.lotka.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the nodes of an expression from left to right, each after its operands. */
final class Subexpressions {
  private final Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Expression> nodes = new ArrayList<>();
  private final Predicate<Expression> wanted;
  private final boolean once;

  private Subexpressions(Predicate<Expression> wanted, boolean once) {
    this.wanted = wanted;
    this.once = once;
  }

  /** All of them. A node that is shared comes once. */
  static List<Expression> of(Expression expression) {
    return Fold.isLeaf(expression)
        ? List.of(expression)
        : new Subexpressions(node -> true, true).search(expression);
  }

  /**
   * Those that pass a test. It is quicker, but a {@linkplain Fold#isSmall small} one may repeat.
   */
  static List<Expression> matching(Expression expression, Predicate<Expression> wanted) {
    if (Fold.isLeaf(expression)) {
      return wanted.test(expression) ? List.of(expression) : List.of();
    }
    return new Subexpressions(wanted, false).search(expression);
  }

  private List<Expression> search(Expression expression) {
    visit(expression);
    return Collections.unmodifiableList(nodes);
  }

  private void visit(Expression expression) {
    if ((once || !Fold.isSmall(expression)) && !seen.add(expression)) {
      return;
    }
    if (expression instanceof Binary binary) {
      visit(binary.left());
      visit(binary.right());
    } else if (expression instanceof Unary unary) {
      visit(unary.argument());
    } else if (expression instanceof Interpolation interpolation) {
      visit(interpolation.argument());
    }
    if (wanted.test(expression)) {
      nodes.add(expression);
    }
  }
}
