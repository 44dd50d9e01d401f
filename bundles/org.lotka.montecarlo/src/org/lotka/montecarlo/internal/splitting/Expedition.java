package org.lotka.montecarlo.internal.splitting;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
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
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.passage.Course;
import org.lotka.montecarlo.internal.statistics.Round;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Finds how deep in the tail a target lies, and then sends enough replicas down to it. */
final class Expedition {
  /** These always run, and alone decide the itinerary, so the number of replicas cannot. */
  private static final int FIRST_REPLICAS = 16;

  static final Setting<Long> REPLICAS =
      Setting.optional(
          "replicas",
          "the number of independent weighted ensembles",
          new ValueType.Whole(FIRST_REPLICAS, 1_000_000));

  /** A key of its own, since the step that plain simulation records may be another. */
  static final Setting<Double> STEP =
      Setting.number("splitting_step", "the time step of splitting; unset, step", Interval.POSITIVE)
          .orUnset();

  private static final double USUAL_PRECISION = 0.01;
  private static final int SCOUTS = 2;
  private static final int MOST_SOUNDINGS = 12;
  private static final double FIRST_DEPTH = 1e-4;
  private static final double SHALLOWEST = 0.1;
  private static final double DEEPEST = 1e-40;
  private static final double DEPTH_TOLERANCE = 30;

  /** Rungs finer than this many epochs' arrivals would only multiply paths sure to arrive. */
  private static final double EPOCHS_IN_DEPTH = 20;

  private static final double MOST_REFINEMENT = 50;

  /** The step may be this many times the usual one for the most extreme state visited. */
  private static final double EXTREME_ALLOWANCE = 5;

  /** The cost of looking ahead and redrawing one walker, in steps. */
  private static final double REDRAWING_COST = 30;

  private static final double PATIENCE = 50;
  private static final double MARGIN = 1.2;

  private final Laboratory laboratory;
  private final Setup setup;
  private final Course course;
  private final Outlook outlook;

  /** An itinerary, and the sums of the scouts that led to it. */
  private record Route(Itinerary itinerary, double[] sums) {
    Survival survival() {
      return new Survival(itinerary);
    }
  }

  Expedition(Laboratory laboratory, Course course) {
    this.laboratory = laboratory;
    this.course = course;
    setup = laboratory.setup();
    outlook = new Outlook(setup, course.barriers());
  }

  Finding<Answer> answer() {
    Route route =
        setup
            .given(STEP)
            .or(() -> setup.given(Simulation.STEP))
            .map(this::scout)
            .orElseGet(this::scoutFinely);
    if (!Double.isFinite(route.survival().meanTime(route.sums()))) {
      return Finding.missing(
          "no path arrived, even among those with a probability of "
              + Numbers.rounded(route.itinerary().depth(), 1)
              + "; the noise may be unable to get there at all");
    }
    Tally tally = first(route.itinerary(), Purpose.MAIN, FIRST_REPLICAS);
    while (!findings(route, tally).isSteady()
        && affordable(route.itinerary(), 1) > 4 * FIRST_REPLICAS) {
      route = new Route(route.itinerary().twiceAsLong(), route.sums());
      tally = first(route.itinerary(), Purpose.MAIN, FIRST_REPLICAS);
    }
    int replicas = complete(route, tally);
    Findings findings = findings(route, tally);
    Report report = findings.report();
    doubtStep(route, findings, replicas).ifPresent(report::warn);
    setup.record(STEP, route.itinerary().step(), report.answer());
    setup.record(REPLICAS, (long) replicas, report.answer());
    setup.recordEngine(report.answer());
    return findings
        .obstacle()
        .map(Finding::<Answer>missing)
        .orElse(Finding.of(report.answer().build()));
  }

  /** Replicas cannot share their noise, so only a gross error of the step can be seen. */
  private Optional<String> doubtStep(Route route, Findings findings, int replicas) {
    double step = route.itinerary().step();
    double suitable = suitableStep(route);
    if (step > 2 * suitable) {
      return Optional.of(
          "The step of "
              + Numbers.brief(step)
              + " is long for so rare an event. Try "
              + Numbers.brief(Round.downToOneTwoFive(suitable))
              + ".");
    }
    if (setup.simulator().order().weak() >= 2) {
      return Optional.empty();
    }
    Itinerary doubled = route.itinerary().atTwiceTheStep();
    Tally tally = first(doubled, Purpose.STEP_CHECK, Math.max(FIRST_REPLICAS, replicas / 2));
    return findings
        .sureDifference(new Findings(course, new Survival(doubled), tally))
        .map(
            share ->
                "Doubling the step of "
                    + Numbers.brief(step)
                    + " changes mean_time by "
                    + Report.percent(share)
                    + ", so the step's own error may be as large. Set a shorter "
                    + STEP.key()
                    + ".");
  }

  private Route scoutFinely() {
    double first = Round.downToOneTwoFive(setup.stepForEvents());
    Route route = scout(first);
    while (true) {
      double suitable = Math.max(first / MOST_REFINEMENT, suitableStep(route));
      if (Round.downToOneTwoFive(suitable) >= route.itinerary().step()) {
        return route;
      }
      route = scout(Round.downToOneTwoFive(suitable));
    }
  }

  private double suitableStep(Route route) {
    double[] peaks =
        IntStream.range(Survival.PEAKS, route.sums().length)
            .mapToDouble(place -> Survival.share(place, route.sums()))
            .toArray();
    double forExtremes = EXTREME_ALLOWANCE * setup.scalesVisiting(List.of(peaks)).step();
    double forDepth = Itinerary.longestEpoch(setup.scales(), route.itinerary().depth());
    return Math.min(setup.stepForEvents(), Math.min(forExtremes, forDepth));
  }

  /** Deepens the ladder until it reaches the weight that arrives. */
  private Route scout(double step) {
    Itinerary itinerary = itinerary(step, FIRST_DEPTH);
    for (int sounding = 1; ; sounding++) {
      double[] sums = first(itinerary, Purpose.PILOT, SCOUTS).total();
      double arriving =
          sums[Survival.STILL_WAITING] == 0
              ? 1
              : new Survival(itinerary).rate(sums) * itinerary.epoch();
      double found = arriving > 0 ? EPOCHS_IN_DEPTH * arriving : Math.pow(itinerary.depth(), 2);
      double depth = Math.max(DEEPEST, Math.min(SHALLOWEST, found));
      boolean close = Math.abs(Math.log(depth / itinerary.depth())) < Math.log(DEPTH_TOLERANCE);
      itinerary = itinerary(step, depth);
      if (close || sounding == MOST_SOUNDINGS) {
        return new Route(itinerary, sums);
      }
    }
  }

  private Itinerary itinerary(double step, double depth) {
    return Itinerary.of(setup.scales(), step, depth, setup.budget() / (8 * FIRST_REPLICAS));
  }

  private Tally first(Itinerary itinerary, Purpose purpose, int replicas) {
    Tally tally = new Tally(Survival.PEAKS + setup.start().length);
    send(itinerary, purpose, tally, 0, replicas, (soFar, share) -> {});
    return tally;
  }

  /** Adds replicas until there are as many as the study gives, or as the precision needs. */
  private int complete(Route route, Tally tally) {
    int done = FIRST_REPLICAS;
    show(route, tally, 0);
    for (int wanted = wanted(route, tally, done);
        wanted > done;
        wanted = wanted(route, tally, done)) {
      send(
          route.itinerary(),
          Purpose.MAIN,
          tally,
          done,
          wanted,
          (soFar, share) -> show(route, soFar, share));
      done = wanted;
    }
    return done;
  }

  private int wanted(Route route, Tally tally, int done) {
    Optional<Double> precision = setup.given(Simulation.PRECISION);
    double shortfall = findings(route, tally).relativeError() / precision.orElse(USUAL_PRECISION);
    double limit = affordable(route.itinerary(), precision.isPresent() ? PATIENCE : 1);
    long needed =
        shortfall > 1
            ? (long) Math.min(limit, Math.ceil(MARGIN * done * shortfall * shortfall))
            : done;
    return Math.toIntExact(setup.given(REPLICAS).orElse(needed));
  }

  private void send(
      Itinerary itinerary,
      Purpose purpose,
      Tally tally,
      int from,
      int to,
      ObjDoubleConsumer<Tally> watcher) {
    Stepping stepping = setup.stepping(purpose, itinerary.step());
    laboratory.fill(
        tally,
        to - from,
        piece ->
            new Replica(course, outlook, itinerary, stepping, from + piece)
                .run(laboratory.execution()),
        from == FIRST_REPLICAS,
        watcher);
  }

  private void show(Route route, Tally tally, double share) {
    Findings findings = findings(route, tally.snapshot());
    laboratory.progress(0.1 + 0.85 * share);
    laboratory.execution().interim(() -> findings.report().answer().build());
  }

  private Findings findings(Route route, Tally tally) {
    return new Findings(course, route.survival(), tally);
  }

  private double affordable(Itinerary itinerary, double budgets) {
    double cost = itinerary.steps() * (1 + REDRAWING_COST / itinerary.stepsPerEpoch());
    return budgets * setup.budget() / cost;
  }
}
