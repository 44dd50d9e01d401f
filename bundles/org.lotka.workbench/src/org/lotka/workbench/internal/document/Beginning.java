package org.lotka.workbench.internal.document;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lotka.study.Catalogue;
import org.lotka.study.Starter;

/** A study to start from: that of an installed model, or one with typed equations. */
public record Beginning(String name, String summary, Supplier<String> text) {
  private static final String TYPED =
      """
      title = "My ecosystem"

      [equations]
      hare = "r*hare*(1 - hare/K) - b*hare*lynx"
      lynx = "e*b*hare*lynx - m*lynx"

      [parameters]
      r = 1     # the hare's growth rate
      K = 10    # the hare's carrying capacity
      b = 1     # the attack rate
      e = 0.5   # the lynx born for each hare eaten
      m = 0.5   # the lynx's death rate
      D = 0.01  # the intensity of the noise

      [[noise]]
      on = "hare"
      type = "white"
      intensity = "D"

      [[analysis]]
      kind = "stationary"
      """;

  public static List<Beginning> all(Catalogue catalogue) {
    Stream<Beginning> models =
        catalogue.models().stream()
            .map(
                model ->
                    new Beginning(
                        model.name(), model.summary(), () -> Starter.text(model, catalogue)));
    Beginning typed =
        new Beginning(
            "typed equations", "Write the rate of change of each species yourself.", () -> TYPED);
    return Stream.concat(models, Stream.of(typed)).toList();
  }
}
