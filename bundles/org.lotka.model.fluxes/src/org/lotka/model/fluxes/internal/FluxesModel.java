package org.lotka.model.fluxes.internal;

import java.util.List;
import java.util.Optional;
import org.lotka.api.model.Equation;
import org.lotka.api.model.Model;
import org.lotka.api.model.Parameter;
import org.lotka.api.setting.Interval;
import org.osgi.service.component.annotations.Component;

/** The classic model with steady stocking or hunting, after Huriev and Gusak (2019). */
@Component(service = Model.class)
public final class FluxesModel implements Model {
  @Override
  public String name() {
    return "fluxes";
  }

  @Override
  public String summary() {
    return "Steady stocking or hunting of either species steadies the cycle or ruins it.";
  }

  @Override
  public List<Equation> equations() {
    return List.of(
        Equation.of("prey", "k1*prey - k2*prey*predator + bx"),
        Equation.of("predator", "k3*prey*predator - k4*predator + by"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("k1", 1, "the prey's growth rate when it is alone"),
        Parameter.positive("k2", 1, "the rate at which one predator takes each prey"),
        Parameter.positive("k3", 1, "the predator's growth rate for each unit of prey"),
        Parameter.positive("k4", 1, "the predator's death rate"),
        new Parameter(
            "bx", 0, Interval.ANY, "the prey added in a unit of time; negative for hunting"),
        new Parameter(
            "by", 0, Interval.ANY, "the predators added in a unit of time; negative for hunting"));
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "Y. Huriev and A. Gusak, \"Predator and prey\" model revisited: influence of external"
            + " fluxes and noise, Ukrains'kii Matematychnyi Visnyk 16, 536-556 (2019)");
  }

  @Override
  public Optional<String> example() {
    return Optional.of(
        """
        [[noise]]
        on = "k1"
        type = "white"
        intensity = 0.001

        [[analysis]]
        kind = "moments"

        [[analysis]]
        kind = "regimes"
        x = { parameter = "bx", range = [-2, 2], points = 100 }
        y = { parameter = "by", range = [-2, 2], points = 100 }
        """);
  }
}
