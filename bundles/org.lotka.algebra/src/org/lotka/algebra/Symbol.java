package org.lotka.algebra;

/** A named quantity: a species, a parameter or the time. */
public record Symbol(String name) implements Expression {
  @Override
  public String toString() {
    return name;
  }
}
