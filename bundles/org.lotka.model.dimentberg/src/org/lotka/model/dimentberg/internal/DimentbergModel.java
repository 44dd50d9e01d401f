package org.lotka.model.dimentberg.internal;

import java.util.List;
import java.util.Optional;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;
import org.lotka.api.setting.Interval;
import org.osgi.service.component.annotations.Component;

/** Equation 1 of Dimentberg (2002), whose v is the prey and u the predator. */
@Component(service = Model.class)
public final class DimentbergModel implements Model {
  @Override
  public String name() {
    return "dimentberg";
  }

  @Override
  public String summary() {
    return "A fluctuating birth rate gives exact gamma laws, and rare outbreaks when it is strong.";
  }

  @Override
  public List<Equation> equations() {
    return List.of(
        Equation.of("prey", "alpha*prey - beta*prey*predator - gamma*prey^2"),
        Equation.of("predator", "-m*predator + k*beta*prey*predator"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("alpha", 1, "the prey's growth rate when it is rare and alone"),
        Parameter.positive("m", 1, "the predator's death rate"),
        Parameter.positive("beta", 1, "the rate at which one predator takes each prey"),
        Parameter.positive("k", 1, "the predators born for each prey taken"),
        new Parameter(
            "gamma", 0.5, Interval.NON_NEGATIVE, "the strength of competition among the prey"));
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "M. F. Dimentberg, Lotka-Volterra system in a random environment, Physical Review E 65,"
            + " 036204 (2002)");
  }

  @Override
  public Optional<String> example() {
    return Optional.of(
        """
        [[noise]]
        on = "alpha"
        type = "white"
        intensity = 0.2
        factor = "alpha"

        [[analysis]]
        kind = "stationary"

        [[analysis]]
        kind = "outbreaks"
        species = "predator"
        level = 1
        """);
  }
}
