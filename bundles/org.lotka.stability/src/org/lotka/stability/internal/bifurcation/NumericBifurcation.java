package org.lotka.stability.internal.bifurcation;

import java.util.List;
import java.util.stream.IntStream;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Note;
import org.lotka.api.result.Quantity;
import org.lotka.api.setting.GridAxis;
import org.lotka.api.setting.Interval;
import org.lotka.solver.ode.VectorField;
import org.lotka.solver.ode.equilibrium.Communities;
import org.lotka.stability.internal.NumericMethod;
import org.osgi.service.component.annotations.Component;

/** Follows every equilibrium along a parameter, and finds the thresholds and cycles on the way. */
@Component(service = Method.class)
public final class NumericBifurcation implements NumericMethod {
  private static final int GRID_POINTS = 401;
  private static final int MOST_COMMUNITIES = 64;

  /** A positive range whose ends are further apart than this is walked in equal ratios. */
  private static final double WIDEST_LINEAR_RATIO = 500;

  @Override
  public String analysis() {
    return Bifurcation.NAME;
  }

  @Override
  public String summary() {
    return "Continuation of the equilibria, bisection on their eigenvalues, and laps of the cycle.";
  }

  @Override
  public Finding<Answer> answer(Question question, Execution execution) {
    String parameter = question.settings().get(Bifurcation.PARAMETER);
    Interval range = question.settings().get(Bifurcation.RANGE);
    boolean wide = range.low() > 0 && range.high() > WIDEST_LINEAR_RATIO * range.low();
    GridAxis axis = new GridAxis(parameter, range.low(), range.high(), GRID_POINTS, wide);
    double[] grid = axis.values();
    VectorField family = VectorField.of(question.ecosystem(), List.of(parameter));
    Communities communities = Communities.of(family, MOST_COMMUNITIES);
    List<Branch> branches =
        communities.members().stream()
            .flatMap(
                each ->
                    new Continuation(family, each, grid, execution::checkCancelled)
                        .branches().stream())
            .toList();
    if (branches.isEmpty()) {
      return Finding.missing(
          "there is no isolated, non-negative equilibrium in this range of " + parameter);
    }
    List<Threshold> thresholds = ThresholdSearch.along(branches, range);
    CycleTrack track = CycleTrack.along(branches, thresholds, grid, execution);
    Answer.Builder answer = Answer.builder();
    list(thresholds, answer);
    communities.omission().ifPresent(text -> answer.add(Note.warning(text)));
    draw(new Diagram(axis, family.species(), branches, thresholds, track), answer);
    return Finding.of(answer.build());
  }

  private static void list(List<Threshold> thresholds, Answer.Builder answer) {
    for (Threshold.Kind kind : Threshold.Kind.values()) {
      List<Threshold> alike = thresholds.stream().filter(each -> each.kind() == kind).toList();
      for (int i = 0; i < alike.size(); i++) {
        answer.add(
            Quantity.of(kind.key() + (i == 0 ? "" : "." + (i + 1)), alike.get(i).parameter()));
      }
    }
    if (thresholds.isEmpty()) {
      answer.add(Note.remark("No Hopf, transcritical or fold point was found in this range."));
    }
  }

  private static void draw(Diagram diagram, Answer.Builder answer) {
    IntStream.range(0, diagram.species().size()).mapToObj(diagram::figure).forEach(answer::add);
    if (!diagram.thresholds().isEmpty()) {
      answer.add(diagram.thresholdTable());
    }
    List<Cycle> cycles = diagram.track().found();
    long irregular = cycles.stream().filter(cycle -> Double.isNaN(cycle.period())).count();
    if (cycles.size() - irregular > 1) {
      answer.add(diagram.periods());
    }
    if (irregular > 0) {
      answer.add(
          Note.remark(
              "In part of the range the oscillation does not settle to one peak a cycle. The"
                  + " diagram there shows its range over many laps."));
    }
  }
}
