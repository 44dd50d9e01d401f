package org.lotka.montecarlo.internal.passage;

import java.util.ArrayList;
import java.util.List;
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

  /**
   * The pilot's paths, when cut off at a cap.
   *
   * @param furtherWait how much longer those still waiting will wait, going by the latest arrivals
   */
  private record Trial(
      double cap, double paths, double arrivals, double meanWait, double furtherWait) {
    static final Trial NONE = new Trial(0, 0, 0, 0, 0);

    double meanTime() {
      return arrivals == paths ? meanWait : meanWait + furtherWait * (1 - arrivals / paths);
    }
  }

  @Override
  public Plan plan(double step, Laboratory laboratory) {
    Optional<Double> given = setup.given(Simulation.DURATION);
    List<Trial> trials = trials(step, given.orElse(Double.POSITIVE_INFINITY), laboratory);
    double cap = given.orElseGet(() -> Round.up(chooseCap(step, trials.get(trials.size() - 1))));
    // This is the last trial of a study that gives the same cap, so that both plan alike.
    Trial guide =
        trials.stream()
            .filter(trial -> trial.cap() >= cap)
            .findFirst()
            .orElse(trials.get(trials.size() - 1));
    boolean reachesHorizon = course.horizon().filter(horizon -> horizon <= cap).isPresent();
    boolean futile =
        !reachesHorizon && guide.arrivals() < Math.min(guide.paths(), COUNTABLE_ARRIVALS);
    return new Plan(step, 0, cap, Math.min(cap, guide.meanTime()), futile);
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
    return Math.min(setup.stepForEvents(), shortest / 20);
  }

  private List<Trial> trials(double step, double enough, Laboratory laboratory) {
    double latest = PILOT_SHARE * setup.budget() * step / PILOT_PATHS;
    double cap = latest;
    while (cap > FIRST_STEPS * PILOT_GROWTH * step) {
      cap /= PILOT_GROWTH;
    }
    List<Trial> trials = new ArrayList<>();
    for (Trial last = Trial.NONE; ; cap *= PILOT_GROWTH) {
      last = pilot(step, cap, last, laboratory);
      trials.add(last);
      if (last.arrivals() == last.paths() || cap >= Math.min(latest, enough)) {
        return trials;
      }
    }
  }

  private Trial pilot(double step, double cap, Trial earlier, Laboratory laboratory) {
    ArrivalTimes times = new ArrivalTimes(course, Plan.fixed(step, 0, cap), laboratory);
    double[] total = laboratory.pilot(times, setup.isDeterministic() ? 1 : PILOT_PATHS).total();
    double paths = total[Measurement.SOUND];
    double arrivals = times.arrivals(total);
    double meanWait = paths > 0 ? times.meanWait(total) : cap;
    if (arrivals == paths) {
      return new Trial(cap, paths, arrivals, meanWait, 0);
    }
    double latest = arrivals - earlier.arrivals();
    double furtherWait =
        latest < COUNTABLE_ARRIVALS
            ? Double.POSITIVE_INFINITY
            : paths * (meanWait - earlier.meanWait()) / latest;
    return new Trial(cap, paths, arrivals, meanWait, furtherWait);
  }

  /** When most paths cannot be waited for, the horizon is the one time worth reaching. */
  private double chooseCap(double step, Trial last) {
    double affordableTime = setup.budget() * step;
    if (last.meanTime() * FEWEST_ARRIVALS <= affordableTime) {
      double generous = last.cap() + MEANS_IN_CAP * Math.max(last.furtherWait(), last.meanTime());
      return Math.max(generous, course.horizon().orElse(0.0));
    }
    double perPath = affordableTime / setup.given(Simulation.PATHS).orElse(1L);
    return course
        .horizon()
        .filter(horizon -> horizon * PILOT_PATHS <= affordableTime)
        .orElse(Math.max(FIRST_STEPS * step / 10, Math.min(last.cap(), perPath)));
  }
}
