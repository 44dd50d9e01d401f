package org.example.telegraph;

import java.util.List;
import java.util.Optional;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;

/** Predation that depends on the number of prey for each predator. */
public final class RatioDependent implements Model {
  @Override
  public String name() {
    return "ratio-dependent";
  }

  @Override
  public String summary() {
    return "Predators share the prey, so each one's catch depends on the ratio of the two.";
  }

  @Override
  public List<Equation> equations() {
    return List.of(
        Equation.of("prey", "r*prey*(1 - prey/K) - a*prey*predator/(predator + a*h*prey)"),
        Equation.of("predator", "e*a*prey*predator/(predator + a*h*prey) - m*predator"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("r", 10, "the prey's growth rate"),
        Parameter.positive("K", 3, "the prey's carrying capacity"),
        Parameter.positive("a", 13.3, "the attack rate"),
        Parameter.positive("h", 0.075, "the handling time"),
        Parameter.positive("e", 0.015, "the predators born for each prey eaten"),
        Parameter.positive("m", 0.1, "the predator's death rate"));
  }

  @Override
  public Optional<String> example() {
    return Optional.of(
        """
        [[noise]]
        on = "prey"
        type = "telegraph"
        amplitude = 0.01
        rate = 0.5

        [[analysis]]
        kind = "stationary"
        methods = ["averaging", "monte-carlo"]
        """);
  }
}
