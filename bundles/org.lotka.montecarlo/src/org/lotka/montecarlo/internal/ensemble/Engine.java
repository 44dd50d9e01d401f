package org.lotka.montecarlo.internal.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.model.Feature;
import org.lotka.api.result.Answer;
import org.lotka.api.scheme.Scheme;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.solver.sde.LoopWarmUp;
import org.lotka.solver.sde.SimulationException;
import org.lotka.solver.sde.Simulator;

/**
 * What makes the paths. Estimators, standard errors, checkpoints and shards are the same for all.
 *
 * @param method the name of the method that uses it
 * @param cost the work in unit time beyond that of the steps themselves, in plain steps
 * @param snapshots whether its work needs only the law of the state at the ends of steps
 */
public record Engine(
    String method,
    Set<Feature> features,
    Function<Question, Finding<Simulator>> simulator,
    ToDoubleFunction<SimulationSetup> cost,
    boolean snapshots) {
  /** The stochastic differential equations, by the study's scheme or else by a suitable one. */
  public static Engine ofEquations(List<Scheme> schemes) {
    return new Engine(
        "monte-carlo",
        Simulator.FEATURES,
        question -> withScheme(question, schemes),
        setup -> 0,
        false);
  }

  /** The same for work that looks only at the ends of steps, which may so pass over fast rates. */
  public Engine forSnapshots() {
    return new Engine(method, features, simulator, cost, true);
  }

  private static Finding<Simulator> withScheme(Question question, List<Scheme> schemes) {
    Optional<String> name = question.settings().find(Simulation.SCHEME);
    if (name.isEmpty()) {
      return Finding.of(Simulator.of(question.ecosystem()));
    }
    // A plug-in's scheme keeps a name that Lotka has too.
    Optional<Scheme> named =
        schemes.stream()
            .filter(scheme -> scheme.name().equals(name.get()))
            .min(
                Comparator.comparing(
                    scheme -> scheme.getClass().getName().startsWith("org.lotka.")));
    return Finding.from(named, "the scheme '" + name.get() + "' is not installed")
        .map(scheme -> Simulator.of(question.ecosystem(), scheme));
  }

  /** The question made ready, or why it cannot be simulated. */
  public Finding<SimulationSetup> prepare(Question question) {
    return question
        .start()
        .flatMap(
            start ->
                simulator
                    .apply(question)
                    .flatMap(
                        made ->
                            made.obstacle()
                                .map(Finding::<SimulationSetup>missing)
                                .orElseGet(
                                    () -> Finding.of(SimulationSetup.of(question, made, start)))))
        .flatMap(setup -> SchemeChoice.of(setup, snapshots))
        .map(setup -> setup.withCost(cost.applyAsDouble(setup)));
  }

  /** Does some work. There is no answer if the ecosystem asks for the impossible along a path. */
  public Finding<Answer> run(
      Question question, Execution execution, Function<EnsembleRunner, Finding<Answer>> work) {
    if (question.ecosystem().species().size() > LargeCommunity.FEW_SPECIES) {
      LoopWarmUp.begin();
    }
    try {
      return prepare(question).flatMap(setup -> work.apply(new EnsembleRunner(setup, execution)));
    } catch (SimulationException impossible) {
      return Finding.missing(impossible.getMessage());
    }
  }
}
