package org.lotka.montecarlo.internal.ensemble;

import org.lotka.api.Numbers;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Note;
import org.lotka.montecarlo.internal.statistics.Estimate;

/** Collects an answer from estimates, and lets no number through that is not finite. */
public final class Report {
  private final Answer.Builder answer = Answer.builder();
  private final boolean deterministic;

  /** Without noise, one path is the whole ensemble and has no sampling error. */
  public Report(boolean deterministic) {
    this.deterministic = deterministic;
  }

  /** A clause on why paths may have blown up. */
  public static String causeOfBlowUp(double step) {
    return "a population grows without bound, a formula has no value there, or the step of "
        + Numbers.brief(step)
        + " is too long";
  }

  /** A share as it stands in a sentence. */
  public static String percent(double share) {
    return Numbers.rounded(100 * share, share > 0.99 ? 4 : 2) + "%";
  }

  public void add(String name, Estimate estimate) {
    if (Double.isFinite(estimate.value())) {
      boolean certain = deterministic && Double.isNaN(estimate.error());
      answer.add((certain ? new Estimate(estimate.value(), 0) : estimate).named(name));
    } else {
      warn("The simulation gives no finite value for " + name + ", so it is left out.");
    }
  }

  public void add(Figure figure) {
    answer.add(figure);
  }

  public void warn(String text) {
    answer.add(Note.warning(text));
  }

  public void remark(String text) {
    answer.add(Note.remark(text));
  }

  public Answer.Builder answer() {
    return answer;
  }
}
