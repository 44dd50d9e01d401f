package org.lotka.model.selfcompetition.internal;

import java.util.List;
import java.util.Optional;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;
import org.lotka.api.model.ReferenceOrbits;
import org.lotka.api.setting.Interval;
import org.osgi.service.component.annotations.Component;

/** Equation 3 of Cai and Lin (2004), with the reference orbits of their equation 6. */
@Component(service = Model.class)
public final class SelfCompetitionModel implements Model {
  @Override
  public String name() {
    return "self-competition";
  }

  @Override
  public String summary() {
    return "Competition among the prey damps the cycle, so that noise leaves a stationary state.";
  }

  @Override
  public List<Equation> equations() {
    return List.of(
        Equation.of("prey", "prey*(a1 - s*prey - b*predator)"),
        Equation.of("predator", "predator*(-c + f*prey)"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("a1", 1, "the prey's growth rate when it is rare and alone"),
        new Parameter(
            "s", 0.1, Interval.NON_NEGATIVE, "the strength of competition among the prey"),
        Parameter.positive("b", 1, "the rate at which one predator takes each prey"),
        Parameter.positive("c", 0.5, "the predator's death rate"),
        Parameter.positive("f", 0.5, "the predator's growth rate for each unit of prey"));
  }

  @Override
  public Optional<ReferenceOrbits> referenceOrbits() {
    return Optional.of(ReferenceOrbits.of("a1 - s*c/f", "c"));
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "G. Q. Cai and Y. K. Lin, Stochastic analysis of the Lotka-Volterra model for"
            + " ecosystems, Physical Review E 70, 041910 (2004)");
  }

  @Override
  public Optional<String> example() {
    return Optional.of(
        """
        [[noise]]
        on = "prey"
        type = "white"
        intensity = 0.01

        [[noise]]
        on = "predator"
        type = "white"
        intensity = 0.01

        [[analysis]]
        kind = "stationary"

        [[analysis]]
        kind = "paths"
        """);
  }
}
