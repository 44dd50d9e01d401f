package org.lotka.solver.sde.internal.propagate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Event;
import org.lotka.api.noise.Calculus;
import org.lotka.api.noise.WhiteNoise;
import org.lotka.api.scheme.Order;
import org.lotka.api.scheme.Scheme;
import org.lotka.solver.sde.internal.noise.RandomLanes;
import org.lotka.solver.sde.internal.scheme.Heun;
import org.lotka.solver.sde.internal.scheme.Leapfrog;
import org.lotka.solver.sde.internal.scheme.StochasticRosenbrock;
import org.lotka.solver.sde.internal.step.PathStates;
import org.lotka.solver.sde.internal.step.SdeTerms;
import org.lotka.solver.sde.internal.step.StepPlan;

/** Stochastic differential equations with a scheme, and what that pair can be trusted with. */
public final class SdeGenerator implements PathGenerator {
  private final SdeTerms terms;
  private final Dynamics dynamics;
  private final Scheme scheme;
  private final Optional<String> beyondScheme;
  private final StepPlan plan;
  private final Optional<StepSizeControl> control;

  public SdeGenerator(SdeTerms terms, Scheme scheme) {
    this.terms = terms;
    this.scheme = scheme;
    dynamics = terms.dynamics();
    boolean implicit = scheme instanceof StochasticRosenbrock;
    beyondScheme = implicit ? ImplicitLimits.obstacle(terms) : Optional.empty();
    // No path is made then, and the formulas of a large system would take long to write.
    plan = new StepPlan(terms, beyondScheme.isPresent() ? new Heun() : scheme);
    control =
        implicit && beyondScheme.isEmpty()
            ? Optional.of(StepSizeControl.ofImplicit(terms))
            : StepSizeControl.of(terms);
  }

  /** The leapfrog for two species in logarithms under additive noise, and else Heun. */
  public static Scheme defaultScheme(SdeTerms terms) {
    Dynamics dynamics = terms.dynamics();
    boolean splits =
        dynamics.species().size() == 2
            && dynamics.isLogarithmic(0)
            && dynamics.isLogarithmic(1)
            && terms.isAdditive()
            && !terms.hasThresholds();
    return splits ? new Leapfrog() : new Heun();
  }

  @Override
  public Dynamics dynamics() {
    return dynamics;
  }

  @Override
  public Optional<Scheme> scheme() {
    return Optional.of(scheme);
  }

  /**
   * A step across a threshold errs by its own length, and so does a straight line through the past.
   */
  @Override
  public Order order() {
    if (terms.isNonLipschitz() || terms.isDiscontinuous() || !conditions().isEmpty()) {
      return new Order(1, 0.5);
    }
    Order smooth = terms.isAdditive() ? scheme.additiveOrder() : scheme.multiplicativeOrder();
    return dynamics.delays().isEmpty()
        ? smooth
        : new Order(
            Math.min(1, smooth.weak()), Math.min(terms.isAdditive() ? 1 : 0.5, smooth.strong()));
  }

  @Override
  public Optional<String> obstacle() {
    if (scheme instanceof Leapfrog && dynamics.species().size() > 1 && terms.hasThresholds()) {
      return Optional.of(
          "the leapfrog moves the species in turn, so they would disagree about which side of a threshold they are on; use the scheme heun");
    }
    return beyondScheme
        .map(feature -> "the scheme rosenbrock cannot take " + feature + "; use the scheme heun")
        .or(this::noiseThatJumps)
        .or(this::endlessEvent);
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public double cost(double[] densities, double time) {
    return 0;
  }

  @Override
  public Propagator newPropagator(RandomLanes lanes, boolean withCeiling) {
    Set<Integer> unbounded = withCeiling ? Set.of() : terms.speciesWithoutCeiling();
    return new SdePropagator(
        plan, control, new PathStates(dynamics, lanes, terms.isTotal(), unbounded));
  }

  /** Stratonovich's correction is then a push on the threshold itself, which no drift can state. */
  private Optional<String> noiseThatJumps() {
    for (int j = 0; j < dynamics.noises().size(); j++) {
      if (dynamics.noises().get(j) instanceof WhiteNoise white
          && white.calculus() == Calculus.STRATONOVICH) {
        for (String name : terms.speciesInJumps(j)) {
          if (!dynamics.forcedResponse(j).get(dynamics.species().indexOf(name)).isZero()) {
            return Optional.of(
                "the strength of a white noise jumps at a threshold in "
                    + name
                    + ", where Stratonovich's reading cannot be simulated; set calculus = \"ito\", or smooth the threshold with tanh");
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A path under white noise that reaches a level crosses it infinitely often at once. */
  private Optional<String> endlessEvent() {
    List<Event> events = dynamics.events();
    for (Event event : events) {
      if (event.trigger() instanceof Event.When when && !isIdempotent(event)) {
        Set<String> watched = when.condition().symbols();
        boolean reset =
            events.stream()
                .anyMatch(
                    other ->
                        other.trigger() instanceof Event.When
                            && other.assignments().keySet().stream().anyMatch(watched::contains));
        Optional<String> noisy = watched.stream().filter(this::feelsWhiteNoise).findFirst();
        if (!reset && noisy.isPresent()) {
          return Optional.of(
              "event "
                  + (events.indexOf(event) + 1)
                  + " fires without end, since white noise carries "
                  + noisy.get()
                  + " back and forth across "
                  + when.condition()
                  + " infinitely often; let the event move "
                  + noisy.get()
                  + " away, or use a coloured noise");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isIdempotent(Event event) {
    return event.assignments().values().stream()
        .flatMap(formula -> formula.symbols().stream())
        .noneMatch(event.assignments()::containsKey);
  }

  private boolean feelsWhiteNoise(String symbol) {
    int species = dynamics.species().indexOf(symbol);
    return species >= 0 && !dynamics.diffusion(species, species).isZero();
  }

  private List<Event> conditions() {
    return dynamics.events().stream()
        .filter(event -> event.trigger() instanceof Event.When)
        .toList();
  }
}
