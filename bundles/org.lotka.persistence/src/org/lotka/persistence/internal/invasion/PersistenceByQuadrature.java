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

/** Averages over the residents' law where it is known: one species, or Lotka-Volterra equations. */
@Component(service = Method.class)
public final class PersistenceByQuadrature implements Method {
  private static final int MOST_UNASKED = 50;

  @Override
  public String name() {
    return "quadrature";
  }

  @Override
  public String summary() {
    return "Averages over the residents' law where it is known: one species, or Lotka-Volterra equations.";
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
        Feature.SWITCHES, Feature.REACTIONS, Feature.CORRELATED_NOISE, Feature.SIGNED_VARIABLES);
  }

  @Override
  public Verdict appliesTo(Question question) {
    if (!InvasionProblem.of(question).isNoisy()) {
      return new Verdict.Declines("there is no noise in the environment, so numeric answers");
    }
    return LargeCommunity.upTo(MOST_UNASKED, question, "balancing the community without each");
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    InvasionProblem problem = InvasionProblem.of(question);
    Assembly assembly = problem.assembly(new QuadratureLaw(problem.typical().rate()), execution);
    return problem.answer(
        new Verdicts(assembly, assembly.fromStart()), Answer.builder(), false, execution);
  }
}
