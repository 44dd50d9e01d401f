package org.lotka.algebra;

/** The functions of one argument. Later releases may add some. */
public enum Function {
  NEGATE("-"),
  EXP("exp"),
  LOG("log"),
  SQRT("sqrt"),
  SIN("sin"),
  COS("cos"),
  TANH("tanh"),
  ABS("abs"),
  SIGN("sign");

  private final String spelling;

  Function(String spelling) {
    this.spelling = spelling;
  }

  /** How the function is typed. */
  public String spelling() {
    return spelling;
  }

  public double apply(double argument) {
    return switch (this) {
      case NEGATE -> -argument;
      case EXP -> Math.exp(argument);
      case LOG -> Math.log(argument);
      case SQRT -> Math.sqrt(argument);
      case SIN -> Math.sin(argument);
      case COS -> Math.cos(argument);
      case TANH -> Math.tanh(argument);
      case ABS -> Math.abs(argument);
      case SIGN -> Math.signum(argument);
    };
  }

  /** This function of an expression, simplified. */
  public Expression of(Expression argument) {
    return Simplification.of(this, argument);
  }
}
