package org.lotka.algebra;

/** A function of one argument. {@link Function#of} builds one and simplifies it. */
public record Unary(Function function, Expression argument) implements Expression {
  @Override
  public String toString() {
    return Printer.print(this);
  }
}
