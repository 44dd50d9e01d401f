package org.lotka.persistence.internal.invasion;

import java.util.EnumSet;
import java.util.Set;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Feature;
import org.lotka.api.result.Answer;
import org.lotka.api.simulation.MonteCarloMethod;
import org.lotka.api.simulation.SimulationService;
import org.lotka.dynamics.LargeCommunity;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Invasion rates as time averages along simulated paths of the residents. */
@Component(service = Method.class)
public final class SimulatedPersistence extends MonteCarloMethod {
  @Activate
  public SimulatedPersistence(@Reference SimulationService service) {
    super(Persistence.NAME, service);
  }

  @Override
  public String summary() {
    return "Averages each rare species' growth along simulated paths of the others.";
  }

  /** A measured input ends, so it has no long run. */
  @Override
  public Set<Feature> features() {
    Set<Feature> handled = EnumSet.copyOf(super.features());
    handled.remove(Feature.INPUTS);
    return handled;
  }

  @Override
  public Verdict appliesTo(Question question) {
    return InvasionProblem.of(question).isNoisy()
        ? LargeCommunity.upTo(
            LargeCommunity.FEW_SPECIES, question, "simulating the community without each")
        : new Verdict.OnRequest(
            "there is no noise in the environment, so the numeric method is more accurate");
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    InvasionProblem problem = InvasionProblem.of(question);
    SimulatedLaw law = new SimulatedLaw(service(), question, execution, problem.typical().rate());
    Assembly assembly = problem.assembly(law, execution);
    Verdicts verdicts = new Verdicts(assembly, assembly.fromStart());
    Answer.Builder answer = Answer.builder();
    if (!verdicts.contingent().isEmpty() && problem.isNoisy()) {
      new RemainingShares(problem, verdicts.rates()).addTo(answer, service(), law.nextPart());
    }
    return problem.answer(verdicts, answer, true, execution);
  }
}
