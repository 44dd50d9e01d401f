package org.lotka.api.model;

import org.lotka.api.setting.Interval;

/**
 * A named number in the equations. In a {@link Model} the value is its default.
 *
 * @param meaning a phrase such as "the prey's growth rate", or empty text
 */
public record Parameter(String name, double value, Interval allowed, String meaning) {
  public static Parameter positive(String name, double value, String meaning) {
    return new Parameter(name, value, Interval.POSITIVE, meaning);
  }

  /** One of which nothing is known but its value. */
  public static Parameter free(String name, double value) {
    return new Parameter(name, value, Interval.ANY, "");
  }

  public Parameter withValue(double newValue) {
    return new Parameter(name, newValue, allowed, meaning);
  }
}
