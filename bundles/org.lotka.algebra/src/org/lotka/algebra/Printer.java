package org.lotka.algebra;

/** Writes an expression with only the brackets that keep its shape. */
final class Printer {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int SIGNED = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;

  private Printer() {}

  static String print(Expression expression) {
    if (expression instanceof Binary binary) {
      return binary(binary);
    }
    if (expression instanceof Unary unary) {
      return unary.function() == Function.NEGATE
          ? "-" + within(POWER, unary.argument())
          : unary.function().spelling() + "(" + print(unary.argument()) + ")";
    }
    return expression instanceof Constant constant
        ? number(constant.value())
        : expression.toString();
  }

  private static String binary(Binary binary) {
    String sign = binary.operator().spelling();
    Expression left = binary.left();
    Expression right = binary.right();
    return switch (binary.operator()) {
      case ADD, SUBTRACT -> within(SUM, left) + " " + sign + " " + within(PRODUCT, right);
      case MULTIPLY, DIVIDE -> within(PRODUCT, left) + sign + within(POWER, right);
      case POWER -> within(ATOM, left) + sign + within(POWER, right);
      case MIN, MAX -> sign + "(" + print(left) + ", " + print(right) + ")";
    };
  }

  private static String within(int needed, Expression expression) {
    String text = print(expression);
    return binding(expression) < needed ? "(" + text + ")" : text;
  }

  private static int binding(Expression expression) {
    if (expression instanceof Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> SUM;
        case MULTIPLY, DIVIDE -> PRODUCT;
        case POWER -> POWER;
        case MIN, MAX -> ATOM;
      };
    }
    boolean signed =
        expression instanceof Unary unary && unary.function() == Function.NEGATE
            || expression instanceof Constant constant && constant.value() < 0;
    return signed ? SIGNED : ATOM;
  }

  private static String number(double value) {
    if (value == Math.PI) {
      return "pi";
    }
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}
