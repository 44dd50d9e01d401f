package org.lotka.solver.sde.internal.jump;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Event;
import org.lotka.api.model.Forcing;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.Noise;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.dynamics.SwitchingSurface;
import org.lotka.dynamics.TimeStructure;
import org.lotka.solver.sde.internal.noise.RandomLanes;
import org.lotka.solver.sde.internal.propagate.PathGenerator;
import org.lotka.solver.sde.internal.propagate.Propagator;
import org.lotka.solver.sde.internal.step.PathStates;

/**
 * An ecosystem's reactions as a Markov jump process, and what its simulation can be trusted with.
 */
public final class GillespieGenerator implements PathGenerator {

  private final Ecosystem ecosystem;
  private final Dynamics dynamics;
  private final ReactionNetwork network;
  private final RateBounds bounds;
  private final TimeStructure timeStructure;

  public GillespieGenerator(Ecosystem ecosystem) {
    this.ecosystem = ecosystem;
    dynamics = Dynamics.inDensities(ecosystem);
    network = ReactionNetwork.of(ecosystem);
    bounds = new RateBounds(network.propensities());
    timeStructure = TimeStructure.of(network.propensities(), dynamics.events());
  }

  @Override
  public Dynamics dynamics() {
    return dynamics;
  }

  @Override
  public Optional<Scheme> scheme() {
    return Optional.empty();
  }

  @Override
  public Order order() {
    return isExact()
        ? new Order(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
        : new Order(1, 1);
  }

  @Override
  public Optional<String> obstacle() {
    if (network.propensities().isEmpty()) {
      return Optional.of("the ecosystem is not written as reactions");
    }
    for (Forcing forcing : ReactionNetwork.environment(ecosystem)) {
      Noise noise = forcing.noise(ecosystem.values());
      for (String target : forcing.factors().keySet()) {
        if (network.species().contains(target)) {
          return Optional.of(
              "noise on "
                  + target
                  + " itself would change it by fractions of an individual; put a coloured noise on the parameter of a rate");
        }
        if (!(noise instanceof ColouredNoise)) {
          return Optional.of(
              "a rate cannot follow "
                  + noise.description()
                  + ", which has no value at an instant; put a coloured noise on "
                  + target);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A noise is held during a step, and a threshold that moves with the time is looked at only when
   * something happens or the step ends.
   */
  @Override
  public boolean isExact() {
    return network.noises().isEmpty()
        && dynamics.events().stream()
            .flatMap(
                event ->
                    event.trigger() instanceof Event.When when
                        ? SwitchingSurface.in(List.of(when.condition())).stream()
                        : Stream.empty())
            .map(surface -> surface.level().symbols())
            .noneMatch(symbols -> symbols.contains(Ecosystem.TIME) && symbols.size() > 1);
  }

  /** A reaction takes about as long as a plain step. */
  @Override
  public double cost(double[] densities, double time) {
    return Arrays.stream(network.evaluate(densities, time)).filter(rate -> rate > 0).sum();
  }

  @Override
  public Propagator newPropagator(RandomLanes lanes, boolean withCeiling) {
    return new GillespiePropagator(
        network, bounds, timeStructure, new PathStates(dynamics, lanes, false, Set.of()));
  }
}
