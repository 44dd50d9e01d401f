package org.lotka.api.result;

import java.util.Optional;

/**
 * One axis of a {@link Figure}.
 *
 * @param symbol the species or parameter that it measures, whose value a click can take
 */
public record Axis(String label, boolean logarithmic, Optional<String> symbol) {
  public static Axis of(String label) {
    return new Axis(label, false, Optional.empty());
  }

  public static Axis time() {
    return of("time");
  }

  public static Axis species(String name) {
    return new Axis(name + " population", false, Optional.of(name));
  }

  public static Axis parameter(String name) {
    return new Axis(name, false, Optional.of(name));
  }

  public Axis logarithmicIf(boolean condition) {
    return new Axis(label, condition, symbol);
  }
}
