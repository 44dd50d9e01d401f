package org.lotka.montecarlo.internal.ensemble;

import org.lotka.api.result.Answer;

/** What one analysis needs from an ensemble. The step and the number of paths are not its care. */
public interface Experiment {
  /** Chooses the times that the study leaves unset, by pilot runs if need be. */
  Plan plan(double step, Laboratory laboratory);

  /** Records those choices. */
  void record(Plan plan, Answer.Builder answer);

  /**
   * Prepares to measure. It may rest on the plan's step and times but on no pilot run, because a
   * study that gives those values makes none and must get the same numbers.
   */
  Measurement measurement(Plan plan, Laboratory laboratory);

  /** The step to try first, if the study gives none. */
  double firstStep();
}
