package org.lotka.algebra;

/** A number. */
public record Constant(double value) implements Expression {
  @Override
  public String toString() {
    return Printer.print(this);
  }
}
