package org.lotka.montecarlo.internal.service;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.lotka.algebra.Expression;
import org.lotka.algebra.Lag;
import org.lotka.analysis.Names;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Feature;
import org.lotka.api.result.Answer;
import org.lotka.api.scheme.Scheme;
import org.lotka.api.simulation.Estimator;
import org.lotka.api.simulation.SimulationService;
import org.lotka.montecarlo.internal.ensemble.Engine;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.MonteCarlo;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.TimeGrid;
import org.lotka.montecarlo.internal.longrun.LongRunDesign;
import org.lotka.montecarlo.internal.longrun.TimeAverage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Opens the ensembles of {@code monte-carlo} to plug-ins. */
@Component(service = SimulationService.class)
public final class MonteCarloService implements SimulationService {
  private static final int USUAL_INTERVALS = 100;

  private final Engine engine;

  @Activate
  public MonteCarloService(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Scheme> schemes) {
    engine = Engine.ofEquations(schemes);
  }

  @Override
  public Set<Feature> features() {
    return engine.features();
  }

  @Override
  public Verdict appliesTo(Question question) {
    return Verdict.given(question.start());
  }

  @Override
  public Finding<Answer> longRun(Question question, Estimator estimator, Execution execution) {
    return simulate(
        question,
        estimator,
        execution,
        (runner, readouts) -> {
          SimulationSetup setup = runner.setup();
          LongRunDesign design =
              new LongRunDesign(
                  setup.stepForAverages(), 0, estimator.interval(), estimator::awaits, false);
          return TimeAverage.run(
              runner,
              design,
              readouts,
              calibration -> List.of(new LongRunMeans(calibration, estimator)));
        });
  }

  @Override
  public Finding<Answer> fromStart(
      Question question, double duration, Estimator estimator, Execution execution) {
    requirePositive("duration", duration);
    double interval = estimator.interval().orElse(duration / USUAL_INTERVALS);
    long intervals = TimeGrid.fixed(interval, 0, duration).stepsIn(duration);
    return simulate(
        question,
        estimator,
        execution,
        (runner, readouts) ->
            runner
                .setup()
                .pastInputs(duration)
                .map(Finding::<Answer>missing)
                .orElseGet(
                    () ->
                        MonteCarlo.run(
                            runner,
                            Math.min(runner.setup().stepForAverages(), duration / intervals),
                            step ->
                                new TransientMeans(
                                    runner,
                                    TimeGrid.fixed(step, 0, duration),
                                    intervals,
                                    estimator,
                                    readouts))));
  }

  private Finding<Answer> simulate(
      Question question,
      Estimator estimator,
      Execution execution,
      BiFunction<EnsembleRunner, List<Expression>, Finding<Answer>> work) {
    estimator.interval().ifPresent(interval -> requirePositive("interval", interval));
    Ecosystem ecosystem = question.ecosystem();
    List<Expression> readouts =
        estimator.formulas().stream().map(formula -> formula.bind(ecosystem.values())).toList();
    Optional<String> unknown =
        readouts.stream()
            .flatMap(readout -> readout.symbols().stream())
            .filter(name -> !name.equals(Ecosystem.TIME) && !ecosystem.species().contains(name))
            .findFirst();
    if (readouts.stream().anyMatch(each -> !Lag.in(each).isEmpty())) {
      return Finding.missing("a formula that is read from paths cannot hold lag");
    }
    if (unknown.isPresent()) {
      return Finding.missing(
          "a formula names '" + unknown.get() + "', which is no species or parameter");
    }
    List<String> unhandled =
        ecosystem.features().stream()
            .filter(each -> !features().contains(each))
            .map(Feature::description)
            .toList();
    return unhandled.isEmpty()
        ? engine.run(question, execution, runner -> work.apply(runner, readouts))
        : Finding.missing("simulation does not handle " + Names.listed(unhandled));
  }

  private static void requirePositive(String name, double time) {
    if (!(time > 0 && Double.isFinite(time))) {
      throw new IllegalArgumentException(
          "a simulation's " + name + " must be positive, not " + time);
    }
  }
}
