package org.lotka.model.classic.internal;

import java.util.List;
import java.util.Optional;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;
import org.osgi.service.component.annotations.Component;

/** Lotka and Volterra's equations, as in equation 1.1 of Khasminskii and Klebaner (2001). */
@Component(service = Model.class)
public final class ClassicModel implements Model {
  @Override
  public String name() {
    return "classic";
  }

  @Override
  public String summary() {
    return "Lotka and Volterra's closed orbits, which any noise widens for ever.";
  }

  @Override
  public List<Equation> equations() {
    return List.of(
        Equation.of("prey", "prey*(a - b*predator)"),
        Equation.of("predator", "predator*(-c + f*prey)"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("a", 0.9, "the prey's growth rate when it is alone"),
        Parameter.positive("b", 1, "the rate at which one predator takes each prey"),
        Parameter.positive("c", 0.5, "the predator's death rate"),
        Parameter.positive("f", 0.5, "the predator's growth rate for each unit of prey"));
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "R. Z. Khasminskii and F. C. Klebaner, Long term behavior of solutions of the"
            + " Lotka-Volterra system under small random perturbations, Annals of Applied"
            + " Probability 11, 952-963 (2001)");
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
        kind = "paths"

        [[analysis]]
        kind = "moments"
        paths = 4000 # quick, and enough for a first look
        """);
  }
}
