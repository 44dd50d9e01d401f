package org.lotka.persistence.internal.invasion;

import java.util.Set;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Standing;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Feature;
import org.lotka.api.result.Answer;
import org.lotka.dynamics.LargeCommunity;
import org.osgi.service.component.annotations.Component;

/** Averages along the residents' noiseless path, be it to a rest, a cycle or chaos. */
@Component(service = Method.class)
public final class NumericPersistence implements Method {
  private static final int MOST_STEPS = 200_000;
  private static final int MOST_UNASKED = 20;

  @Override
  public String name() {
    return "numeric";
  }

  @Override
  public String summary() {
    return "Averages along the residents' noiseless path, be it to a rest, a cycle or chaos.";
  }

  @Override
  public String analysis() {
    return Persistence.NAME;
  }

  @Override
  public Standing standing() {
    return Standing.CONVERGED;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SWITCHES,
        Feature.EVENTS,
        Feature.DELAYS,
        Feature.REACTIONS,
        Feature.SIGNED_VARIABLES);
  }

  @Override
  public Verdict appliesTo(Question question) {
    return InvasionProblem.of(question).isNoisy()
        ? new Verdict.Declines("the ecosystem has noise")
        : LargeCommunity.upTo(MOST_UNASKED, question, "following the community without each");
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    InvasionProblem problem = InvasionProblem.of(question);
    Assembly assembly =
        problem.assembly(
            new NoiselessLaw(problem.typical().rate(), MOST_STEPS, execution), execution);
    return problem.answer(
        new Verdicts(assembly, assembly.fromStart()), Answer.builder(), false, execution);
  }
}
