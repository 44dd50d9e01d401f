package org.lotka.algebra;

/** The operations on two arguments. Later releases may add some. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  POWER("^"),
  MIN("min"),
  MAX("max");

  private final String spelling;

  Operator(String spelling) {
    this.spelling = spelling;
  }

  /** How the operation is typed. */
  public String spelling() {
    return spelling;
  }

  public double apply(double left, double right) {
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case POWER -> Math.pow(left, right);
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
    };
  }

  /** This operation on two expressions, simplified. */
  public Expression of(Expression left, Expression right) {
    return Simplification.of(this, left, right);
  }
}
