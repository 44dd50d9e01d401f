package org.lotka.persistence.internal.lyapunov;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.lotka.algebra.Expression;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Feature;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Quantity;
import org.lotka.api.setting.Settings;
import org.lotka.api.simulation.EnsembleMeans;
import org.lotka.api.simulation.Estimator;
import org.lotka.api.simulation.MonteCarloMethod;
import org.lotka.api.simulation.PathSample;
import org.lotka.api.simulation.SimulationService;
import org.lotka.api.simulation.Statistic;
import org.lotka.api.simulation.TimeAverages;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.persistence.internal.flow.TypicalState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The largest Lyapunov exponent under noise, as a time average of the tangent equations. */
@Component(service = Method.class)
public final class SimulatedExponent extends MonteCarloMethod {
  /** An exponent below this share of the ecosystem's own rate is judged against that. */
  private static final double SMALL_RATE = 0.1;

  /**
   * Every direction feels every link and noise. A dense web of six, each with a noise, has 1500.
   */
  private static final double LARGEST_UNASKED = 2500;

  private static final double LARGEST = 1e5;

  private static final int NOISELESS_STEPS = 100_000;
  private static final int DRAWN_INTERVALS = 20;
  private static final long DRAWN_PATHS = 128;

  @Activate
  public SimulatedExponent(@Reference SimulationService service) {
    super(LyapunovExponent.NAME, service);
  }

  @Override
  public String summary() {
    return "Follows the tangent equations along simulated paths.";
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> handled = EnumSet.copyOf(super.features());
    handled.removeAll(List.of(Feature.INPUTS, Feature.DELAYS));
    return handled;
  }

  @Override
  public Verdict appliesTo(Question question) {
    int noises = Dynamics.of(question.ecosystem()).noises().size();
    if (noises == 0) {
      return new Verdict.Declines("there is no noise, so the numeric method answers");
    }
    double size =
        (noises + 1.0)
            * question.ecosystem().species().size()
            * LargeCommunity.links(question.ecosystem());
    if (size > LARGEST) {
      return new Verdict.Declines(
          "the tangent equations of so many species and noises are too large to simulate; without the noise, numeric gives the exponent");
    }
    Verdict verdict = super.appliesTo(question);
    return verdict instanceof Verdict.Applies && size > LARGEST_UNASKED
        ? LargeCommunity.slow(question, "simulating the tangent equations")
        : verdict;
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    TypicalState typical = TypicalState.of(question);
    TangentEquations tangent = new TangentEquations(question.ecosystem(), typical);
    Question asked = question.withEcosystem(tangent.system()).withInitial(tangent.start());
    TimeAverages slope =
        TimeAverages.NONE.withRateOfChange(
            LyapunovExponent.EXPONENT, TangentEquations.LOGARITHM, SMALL_RATE * typical.rate());
    for (Expression direction : tangent.directions()) {
      slope = slope.withoutAwaiting(direction.toString());
    }
    return service()
        .longRun(asked, slope, execution.part(0, 2))
        .flatMap(
            run ->
                Finding.from(
                        run.quantity(LyapunovExponent.EXPONENT),
                        "the separation has no finite growth rate")
                    .map(
                        exponent -> {
                          Answer.Builder answer = Answer.builder().add(exponent);
                          Optional<Quantity> noiseless =
                              NumericExponent.exponent(question, NOISELESS_STEPS, execution)
                                  .toOptional();
                          noiseless.ifPresent(
                              calm ->
                                  answer.add(
                                      new Quantity(
                                          LyapunovExponent.NOISELESS,
                                          calm.value(),
                                          calm.standardError())));
                          answer.add(LyapunovExponent.verdict(exponent, noiseless));
                          run.notes().forEach(answer::add);
                          Separation drawn =
                              new Separation(LyapunovExponent.shownTime(exponent, typical.rate()));
                          service()
                              .fromStart(
                                  asked.withSettings(
                                      Settings.NONE.with(Simulation.PATHS, DRAWN_PATHS)),
                                  drawn.duration(),
                                  drawn,
                                  execution.part(1, 2))
                              .toOptional()
                              .ifPresent(found -> found.figures().forEach(answer::add));
                          return answer.build();
                        }));
  }

  /** The mean logarithm of the separation over time. */
  private record Separation(double duration) implements Estimator {
    @Override
    public List<Expression> formulas() {
      return List.of(Expression.symbol(TangentEquations.LOGARITHM));
    }

    @Override
    public int means() {
      return DRAWN_INTERVALS + 1;
    }

    @Override
    public OptionalDouble interval() {
      return OptionalDouble.of(duration / DRAWN_INTERVALS);
    }

    @Override
    public Consumer<PathSample> observer(int paths, double interval) {
      return sample -> sample.add((int) Math.round(sample.time() / interval), sample.values(0));
    }

    @Override
    public List<Statistic> statistics() {
      return List.of(new Statistic("separation", means -> means[DRAWN_INTERVALS], 1));
    }

    @Override
    public void report(EnsembleMeans means, Answer.Builder answer) {
      answer.add(
          LyapunovExponent.SEPARATION.with(
              means.curve(LyapunovExponent.times(duration, DRAWN_INTERVALS), double[]::clone)));
    }
  }
}
