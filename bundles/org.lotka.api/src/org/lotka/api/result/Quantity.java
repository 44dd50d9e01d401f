package org.lotka.api.result;

import java.util.OptionalDouble;

/**
 * One row of {@code summary.csv}. Methods that give the same name are compared.
 *
 * @param standardError the sampling error of a simulation or a fit, or the error estimate of a grid
 */
public record Quantity(String name, double value, OptionalDouble standardError) {
  public static Quantity of(String name, double value) {
    return new Quantity(name, value, OptionalDouble.empty());
  }

  public static Quantity of(String name, double value, double standardError) {
    return new Quantity(name, value, OptionalDouble.of(standardError));
  }
}
