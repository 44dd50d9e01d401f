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
import org.lotka.montecarlo.internal.ensemble.TimeScales;
import org.lotka.montecarlo.internal.passage.Course;
import org.lotka.montecarlo.internal.statistics.Round;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Finds how deep in the tail a target lies, and then sends enough replicas down to it. */
final class Expedition {
  /** These always run, and alone decide the itinerary, so the number of replicas cannot. */
  private static final int FIRST_REPLICAS = 24;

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
  private static final double FIRST_DEPTH = 1e-6;
  private static final double SHALLOWEST = 0.1;
  private static final double DEEPEST = 1e-100;
  private static final double DEPTH_TOLERANCE = 30;
  private static final double EPOCHS_IN_REACH = 4;
  private static final double SETTLING_RELAXATIONS = 4;
  private static final double MOST_SETTLING_CYCLES = 50;
  private static final double FORCING_TIMES = 10;

  /** The step may be this many times the usual one for the most extreme state visited. */
  private static final double EXTREME_ALLOWANCE = 5;

  /** The cost of a walker's step, with its share of looking ahead and redrawing, in plain steps. */
  private static final double OVERHEAD = 2;

  private static final double PATIENCE = 200;
  private static final double MARGIN = 1.2;

  private final Laboratory laboratory;
  private final Setup setup;
  private final Course course;

  /** What the scouts found for one step. */
  private record Route(Outlook outlook, Itinerary itinerary, double[] sums) {
    Survival survival() {
      return new Survival(itinerary);
    }
  }

  Expedition(Laboratory laboratory, Course course) {
    this.laboratory = laboratory;
    this.course = course;
    setup = laboratory.setup();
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
    Tally tally = first(route, Purpose.MAIN, FIRST_REPLICAS);
    while (!findings(route, tally).isSteady()
        && affordable(route.itinerary(), 1) > 4 * FIRST_REPLICAS) {
      route = new Route(route.outlook(), route.itinerary().twiceAsLong(), route.sums());
      tally = first(route, Purpose.MAIN, FIRST_REPLICAS);
    }
    int replicas = complete(route, tally);
    Findings findings = findings(route, tally);
    Report report = findings.report();
    double suitable = suitableStep(route);
    if (route.itinerary().step() > 2 * suitable) {
      report.warn(
          "The step of "
              + Numbers.brief(route.itinerary().step())
              + " is long for the extreme states on the way. Try "
              + Numbers.brief(Round.downToOneTwoFive(suitable))
              + ".");
    }
    setup.record(STEP, route.itinerary().step(), report.answer());
    setup.record(REPLICAS, (long) replicas, report.answer());
    setup.recordEngine(report.answer());
    return findings
        .obstacle()
        .map(Finding::<Answer>missing)
        .orElse(Finding.of(report.answer().build()));
  }

  private Route scoutFinely() {
    Route route = scout(Round.downToOneTwoFive(setup.scales().step()));
    double step = route.itinerary().step();
    double suitable = Math.max(step / 10, suitableStep(route));
    return suitable < step ? scout(Round.downToOneTwoFive(suitable)) : route;
  }

  private double suitableStep(Route route) {
    double[] peaks =
        IntStream.range(Survival.PEAKS, route.sums().length)
            .mapToDouble(place -> Survival.share(place, route.sums()))
            .toArray();
    return Math.min(
        setup.scales().step(), EXTREME_ALLOWANCE * setup.scalesVisiting(List.of(peaks)).step());
  }

  /** Deepens the ladder until its finest rungs are about the weight that arrives in an epoch. */
  private Route scout(double step) {
    TimeScales scales = setup.scales();
    Outlook outlook = new Outlook(laboratory, course.barriers(), step);
    int stepsPerEpoch = (int) Math.ceil(outlook.reach() / EPOCHS_IN_REACH / step);
    double time =
        Math.min(SETTLING_RELAXATIONS * scales.relaxation(), MOST_SETTLING_CYCLES * scales.cycle());
    time = Math.max(time, Math.max(2 * outlook.reach(), FORCING_TIMES * scales.forcing()));
    double longest = setup.budget() / (8 * OVERHEAD * Replica.WALKERS * FIRST_REPLICAS);
    int settling = (int) Math.ceil(Math.min(time / step, longest) / stepsPerEpoch);
    Itinerary itinerary =
        new Itinerary(step, stepsPerEpoch, settling, 1).downTo(FIRST_DEPTH, settling);
    for (int sounding = 1; ; sounding++) {
      Route route = new Route(outlook, itinerary, new double[0]);
      double[] sums = first(route, Purpose.PILOT, SCOUTS).total();
      double arriving =
          sums[Survival.STILL_WAITING] == 0 ? 1 : route.survival().rate(sums) * itinerary.epoch();
      double depth =
          Math.max(
              DEEPEST,
              arriving > 0 ? Math.min(SHALLOWEST, arriving) : Math.pow(itinerary.depth(), 2));
      boolean close = Math.abs(Math.log(depth / itinerary.depth())) < Math.log(DEPTH_TOLERANCE);
      itinerary = itinerary.downTo(depth, settling);
      if (close || sounding == MOST_SOUNDINGS) {
        return new Route(outlook, itinerary, sums);
      }
    }
  }

  private Tally first(Route route, Purpose purpose, int replicas) {
    Tally tally = new Tally(Survival.PEAKS + setup.start().length);
    send(route, purpose, tally, 0, replicas, (soFar, share) -> {});
    return tally;
  }

  /** Adds replicas until there are as many as the study gives, or as the precision needs. */
  private int complete(Route route, Tally tally) {
    int done = FIRST_REPLICAS;
    show(route, tally, 0);
    for (int wanted = wanted(route, tally, done);
        wanted > done;
        wanted = wanted(route, tally, done)) {
      send(route, Purpose.MAIN, tally, done, wanted, (soFar, share) -> show(route, soFar, share));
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
      Route route,
      Purpose purpose,
      Tally tally,
      int from,
      int to,
      ObjDoubleConsumer<Tally> watcher) {
    Stepping stepping = setup.stepping(purpose, route.itinerary().step());
    laboratory.fill(
        tally,
        to - from,
        piece ->
            new Replica(course, route.outlook(), route.itinerary(), stepping, from + piece)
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
    return budgets * setup.budget() / (OVERHEAD * Replica.WALKERS * itinerary.steps());
  }
}
