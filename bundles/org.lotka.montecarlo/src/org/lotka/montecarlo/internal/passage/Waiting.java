package org.lotka.montecarlo.internal.passage;

import java.util.Optional;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Answer;
import org.lotka.montecarlo.internal.ensemble.Experiment;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.Plan;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.statistics.Round;

/**
 * An experiment that waits for paths to arrive. A pilot with an ever later cap shows how long they
 * take, and so whether waiting for them all is within reach.
 */
record Waiting(Setup setup, Course course) implements Experiment {
  private static final int PILOT_PATHS = 64;
  private static final double PILOT_SHARE = 0.1;
  private static final double PILOT_GROWTH = 4;
  private static final double FIRST_STEPS = 2000;
  private static final int COUNTABLE_ARRIVALS = 5;

  /** Waiting is hopeless unless the budget pays for this many arrivals, which give 5%. */
  private static final int FEWEST_ARRIVALS = 400;

  /** An exponential tail passes this many of its means once in 2e17 paths. */
  private static final double MEANS_IN_CAP = 40;

  /** The pilot's paths, when cut off at a cap. */
  private record Trial(double cap, double paths, double arrivals, double meanWait) {
    double stillWaiting() {
      return paths - arrivals;
    }
  }

  @Override
  public Plan plan(double step, Laboratory laboratory) {
    Optional<Double> given = setup.given(Simulation.DURATION);
    double latest =
        Math.min(PILOT_SHARE * setup.budget() * step / PILOT_PATHS, given.orElse(Double.MAX_VALUE));
    double cap = latest;
    while (cap > FIRST_STEPS * PILOT_GROWTH * step) {
      cap /= PILOT_GROWTH;
    }
    Trial earlier = new Trial(0, 0, 0, 0);
    Trial last = pilot(step, cap, laboratory);
    while (last.stillWaiting() > 0 && last.cap() < latest) {
      earlier = last;
      last = pilot(step, last.cap() * PILOT_GROWTH, laboratory);
    }
    double tail = remainingWait(earlier, last);
    double mean = last.meanWait() + tail * last.stillWaiting() / Math.max(1, last.paths());
    if (given.isPresent()) {
      return capped(step, given.get(), mean, last);
    }
    if (mean / step * FEWEST_ARRIVALS <= setup.budget()) {
      double generous = last.cap() + MEANS_IN_CAP * Math.max(tail, mean);
      return new Plan(
          step, 0, Round.up(Math.max(generous, course.horizon().orElse(0.0))), mean, false);
    }
    return capped(step, Round.up(affordableCap(step, latest)), mean, last);
  }

  @Override
  public void record(Plan plan, Answer.Builder answer) {
    setup.record(Simulation.DURATION, plan.duration(), answer);
  }

  @Override
  public Measurement measurement(Plan plan, Laboratory laboratory) {
    return new ArrivalTimes(course, plan, laboratory);
  }

  @Override
  public double firstStep() {
    double shortest =
        Math.min(
            course.horizon().orElse(Double.MAX_VALUE),
            setup.given(Simulation.DURATION).orElse(Double.MAX_VALUE));
    return Math.min(setup.scales().step(), shortest / 20);
  }

  private Trial pilot(double step, double cap, Laboratory laboratory) {
    ArrivalTimes times = new ArrivalTimes(course, Plan.fixed(step, 0, cap), laboratory);
    double[] total = laboratory.pilot(times, setup.isDeterministic() ? 1 : PILOT_PATHS).total();
    double paths = total[Measurement.SOUND];
    return new Trial(cap, paths, times.arrivals(total), paths > 0 ? times.meanWait(total) : cap);
  }

  /** How much longer a path that is still waiting will wait, if the latest arrivals are a guide. */
  private static double remainingWait(Trial earlier, Trial last) {
    double arrivals = last.arrivals() - earlier.arrivals();
    if (last.stillWaiting() == 0) {
      return 0;
    }
    return arrivals < COUNTABLE_ARRIVALS
        ? Double.POSITIVE_INFINITY
        : last.paths() * (last.meanWait() - earlier.meanWait()) / arrivals;
  }

  /** When most paths cannot be waited for, the horizon is the one time worth reaching. */
  private double affordableCap(double step, double pilotCap) {
    double paths = Math.max(PILOT_PATHS, setup.given(Simulation.PATHS).orElse(0L));
    double affordable = setup.budget() * step / paths;
    return course
        .horizon()
        .filter(horizon -> horizon <= setup.budget() * step / PILOT_PATHS)
        .orElse(Math.max(FIRST_STEPS * step / 10, Math.min(pilotCap, affordable)));
  }

  private Plan capped(double step, double cap, double mean, Trial last) {
    boolean reachesHorizon = course.horizon().filter(horizon -> horizon <= cap).isPresent();
    boolean futile =
        !reachesHorizon && last.stillWaiting() > 0 && last.arrivals() < COUNTABLE_ARRIVALS;
    return new Plan(step, 0, cap, Math.min(cap, mean), futile);
  }
}
