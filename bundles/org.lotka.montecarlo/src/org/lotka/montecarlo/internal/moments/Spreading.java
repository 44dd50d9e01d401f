package org.lotka.montecarlo.internal.moments;

import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Answer;
import org.lotka.montecarlo.internal.ensemble.Experiment;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.Plan;
import org.lotka.montecarlo.internal.ensemble.Setup;

/** An experiment on how paths spread from one start over a fixed time. */
record Spreading(Setup setup, double duration) implements Experiment {
  @Override
  public Plan plan(double step, Laboratory laboratory) {
    return Plan.fixed(step, 0, duration);
  }

  @Override
  public void record(Plan plan, Answer.Builder answer) {
    setup.record(Simulation.DURATION, duration, answer);
  }

  @Override
  public Measurement measurement(Plan plan, Laboratory laboratory) {
    return new MomentCurves(plan, laboratory);
  }

  @Override
  public double firstStep() {
    return Math.min(setup.stepForAverages(), duration / MomentCurves.FEWEST_INTERVALS);
  }
}
