package org.lotka.algebra;

/** An operation on two arguments. {@link Operator#of} builds one and simplifies it. */
public record Binary(Operator operator, Expression left, Expression right) implements Expression {
  @Override
  public String toString() {
    return Printer.print(this);
  }
}
