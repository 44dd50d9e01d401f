package org.lotka.montecarlo.internal.splitting;

import java.util.Optional;
import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Answer;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Purpose;
import org.lotka.montecarlo.internal.ensemble.Report;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.passage.Course;
import org.lotka.montecarlo.internal.splitting.Scouting.Route;
import org.lotka.montecarlo.internal.statistics.Round;

/** Sends enough replicas along the route that scouts have found, and answers from them. */
final class Expedition {
  private static final int FIRST_REPLICAS = Dispatcher.FIRST_REPLICAS;

  static final Setting<Long> REPLICAS =
      Setting.optional(
          "replicas",
          "the number of independent weighted ensembles",
          new ValueType.Whole(FIRST_REPLICAS, 1_000_000));

  /** A key of its own, since the step that plain simulation records may be another. */
  static final Setting<Double> STEP =
      Setting.number("splitting_step", "the time step of splitting; unset, step", Interval.POSITIVE)
          .orUnset();

  private static final double USUAL_PRECISION = 0.02;
  private static final int MOST_HALVINGS = 3;

  /** The cost of looking ahead and redrawing one walker, in steps. */
  private static final double REDRAWING_COST = 30;

  /** A study's own precision may take this many work budgets. */
  private static final double PATIENCE = 50;

  private static final double MAIN_SHARE = 0.8;
  private static final double MARGIN = 1.2;

  private final Laboratory laboratory;
  private final Setup setup;
  private final Dispatcher dispatcher;
  private final Scouting scouting;

  Expedition(Laboratory laboratory, Course course) {
    this.laboratory = laboratory;
    setup = laboratory.setup();
    dispatcher = new Dispatcher(laboratory, course);
    scouting = new Scouting(dispatcher);
  }

  Finding<Answer> answer() {
    Optional<Double> given = setup.given(STEP).or(() -> setup.given(Simulation.STEP));
    Route route = given.map(scouting::at).orElseGet(scouting::atSuitableStep);
    for (int halvings = 0; route.arrives(); halvings++) {
      Findings findings = settled(route.itinerary());
      boolean mayRefine = given.isEmpty() && halvings < MOST_HALVINGS && canDouble(findings);
      if (!mayRefine || stepEffect(findings, FIRST_REPLICAS).isEmpty()) {
        return conclude(route, findings, complete(findings));
      }
      route = scouting.at(Round.downToOneTwoFive(route.itinerary().step() / 2));
    }
    return Finding.missing(
        "no path arrived, even among those with a probability of "
            + Numbers.rounded(route.itinerary().depth(), 1)
            + "; the noise may be unable to get there at all");
  }

  /** The first replicas, run for longer until their rate of arrival is steady. */
  private Findings settled(Itinerary itinerary) {
    Findings findings = dispatcher.send(itinerary, Purpose.MAIN, FIRST_REPLICAS);
    return findings.isSteady() || !canDouble(findings)
        ? findings
        : settled(itinerary.twiceAsLong());
  }

  /** Adds replicas until there are as many as the study gives, or as the precision needs. */
  private int complete(Findings findings) {
    int done = FIRST_REPLICAS;
    show(findings, 0);
    for (int wanted = wanted(findings, done); wanted > done; wanted = wanted(findings, done)) {
      dispatcher.extend(findings, done, wanted, (soFar, share) -> show(findings, share));
      done = wanted;
    }
    return done;
  }

  private int wanted(Findings findings, int done) {
    Optional<Double> precision = setup.given(Simulation.PRECISION);
    double shortfall = findings.relativeError() / precision.orElse(USUAL_PRECISION);
    double limit = affordable(findings.itinerary(), precision.isPresent() ? PATIENCE : 1);
    long needed =
        shortfall > 1
            ? (long) Math.min(limit, Math.ceil(MARGIN * done * shortfall * shortfall))
            : done;
    return Math.toIntExact(setup.given(REPLICAS).orElse(needed));
  }

  private Finding<Answer> conclude(Route route, Findings findings, int replicas) {
    if (findings.obstacle().isPresent()) {
      return Finding.missing(findings.obstacle().get());
    }
    Report report = findings.report();
    doubtStep(route, findings, replicas).ifPresent(report::warn);
    setup.record(STEP, route.itinerary().step(), report.answer());
    setup.record(REPLICAS, (long) replicas, report.answer());
    setup.recordEngine(report.answer());
    return Finding.of(report.answer().build());
  }

  private Optional<String> doubtStep(Route route, Findings findings, int replicas) {
    String step = Numbers.brief(route.itinerary().step());
    if (route.itinerary().step() > 2 * route.suitableStep()) {
      String suitable = Numbers.brief(Round.downToOneTwoFive(route.suitableStep()));
      return Optional.of(
          "The step of " + step + " is long for so rare an event. Try " + suitable + ".");
    }
    return stepEffect(findings, Math.max(FIRST_REPLICAS, replicas / 2))
        .map(
            share ->
                "Doubling the step of "
                    + step
                    + " changes mean_time by "
                    + Numbers.percent(share)
                    + ", so the step's own error may be as large. Set a shorter "
                    + STEP.key()
                    + ".");
  }

  /**
   * Replicas cannot share their noise, so this sees only the gross error of a first-order scheme.
   */
  private Optional<Double> stepEffect(Findings findings, int replicas) {
    if (setup.simulator().order().weak() >= 2) {
      return Optional.empty();
    }
    Itinerary doubled = findings.itinerary().atTwiceTheStep();
    return findings.sureDifference(dispatcher.send(doubled, Purpose.STEP_CHECK, replicas));
  }

  private void show(Findings findings, double share) {
    Findings soFar =
        new Findings(findings.course(), findings.survival(), findings.tally().snapshot());
    laboratory.progress(Laboratory.PLANNING_SHARE + MAIN_SHARE * share);
    laboratory.execution().interim(() -> soFar.report().answer().build());
  }

  private boolean canDouble(Findings findings) {
    return affordable(findings.itinerary(), 1) > 4 * FIRST_REPLICAS;
  }

  private double affordable(Itinerary itinerary, double budgets) {
    return budgets
        * setup.budget()
        / (itinerary.steps() * (1 + REDRAWING_COST / itinerary.stepsPerEpoch()));
  }
}
