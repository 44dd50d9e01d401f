package org.lotka.persistence.internal.lyapunov;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lotka.analysis.OtherAttractors;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Standing;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Dynamics;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Feature;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Note;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.dynamics.LargeCommunity;
import org.lotka.persistence.internal.flow.NoiselessSlopes;
import org.lotka.persistence.internal.flow.Sign;
import org.lotka.persistence.internal.flow.TypicalState;
import org.lotka.solver.ode.Integrator;
import org.lotka.solver.ode.VectorField;
import org.osgi.service.component.annotations.Component;

/** The largest Lyapunov exponent of one noiseless path. */
@Component(service = Method.class)
public final class NumericExponent implements Method {
  /** A second or two of work. Chaos never meets the aim, and so takes them all. */
  private static final int MOST_STEPS = 300_000;

  /** Steps times links that take as long. A web's modes lie close, so it too takes them all. */
  private static final double MOST_LINK_STEPS = 1e7;

  private static final int FEWEST_STEPS = 10_000;
  private static final int MOST_UNASKED = 40;

  private static final int DRAWN_INTERVALS = 600;
  private static final double NUDGE = 0.01;

  @Override
  public String name() {
    return "numeric";
  }

  @Override
  public String summary() {
    return "Follows the tangent equations along the noiseless path.";
  }

  @Override
  public String analysis() {
    return LyapunovExponent.NAME;
  }

  @Override
  public Standing standing() {
    return Standing.CONVERGED;
  }

  @Override
  public boolean isInstant() {
    return false;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SWITCHES,
        Feature.EVENTS,
        Feature.SIGNED_VARIABLES,
        Feature.REACTIONS,
        Feature.CORRELATED_NOISE);
  }

  @Override
  public Verdict appliesTo(Question question) {
    return Dynamics.of(question.ecosystem()).noises().isEmpty()
        ? LargeCommunity.upTo(MOST_UNASKED, question, "following the tangent equations")
        : new Verdict.Declines(
            "the ecosystem has noise; monte-carlo gives the exponent without it too");
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    TypicalState typical = TypicalState.of(question);
    return exponent(question, MOST_STEPS, execution)
        .map(
            exponent -> {
              TangentEquations tangent = new TangentEquations(question.ecosystem(), typical);
              Ecosystem system = tangent.system();
              double[] times =
                  LyapunovExponent.times(
                      LyapunovExponent.shownTime(exponent, typical.rate()), DRAWN_INTERVALS);
              int last = system.species().size() - 1;
              double[] logarithms =
                  Integrator.precise(VectorField.of(system))
                      .sample(start(tangent, system, question), times)
                      .densities()
                      .stream()
                      .mapToDouble(state -> state[last])
                      .toArray();
              Answer.Builder answer =
                  Answer.builder()
                      .add(
                          new Quantity(
                              LyapunovExponent.EXPONENT,
                              exponent.value(),
                              exponent.standardError()))
                      .add(
                          LyapunovExponent.SEPARATION.with(
                              new Shape.Line(Arrays.copyOf(times, logarithms.length), logarithms)))
                      .add(
                          Note.remark(
                              "The exponent is "
                                  + Sign.words(exponent)
                                  + ", which means "
                                  + LyapunovExponent.attractor(exponent)
                                  + "."));
              OtherAttractors.warning(question).ifPresent(answer::add);
              return answer.build();
            });
  }

  /** Of the question's ecosystem with its noises at their means. */
  static Finding<Quantity> exponent(Question question, int mostSteps, Execution execution) {
    TypicalState typical = TypicalState.of(question);
    TangentEquations tangent =
        new TangentEquations(TypicalState.calm(question.ecosystem()), typical);
    Ecosystem system = tangent.system();
    double affordable =
        Math.max(FEWEST_STEPS, MOST_LINK_STEPS / LargeCommunity.links(question.ecosystem()));
    int steps = (int) Math.min(mostSteps, affordable);
    return new NoiselessSlopes(system, start(tangent, system, question), typical.rate(), steps)
        .of(List.of(TangentEquations.LOGARITHM), execution)
        .map(slopes -> slopes.get(0));
  }

  /** The default start is an equilibrium, which a path would never leave however unstable it is. */
  private static double[] start(TangentEquations tangent, Ecosystem system, Question question) {
    Map<String, Double> start = tangent.start();
    List<String> species = question.ecosystem().species();
    for (int i = 0; i < species.size(); i++) {
      if (!question.initial().containsKey(species.get(i))) {
        double nudge = NUDGE * Math.sin(1 + 2.4 * i);
        start.compute(species.get(i), (name, value) -> value == 0 ? nudge : value * (1 + nudge));
      }
    }
    return system.species().stream().mapToDouble(start::get).toArray();
  }
}
