package org.lotka.montecarlo.internal.splitting;

import java.util.List;
import java.util.stream.IntStream;
import org.lotka.montecarlo.internal.ensemble.Purpose;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.statistics.Round;

/** Finds how deep in the tail a target lies, and what step the way there needs. */
final class Scouting {
  private static final int SCOUTS = 2;
  private static final int MOST_SOUNDINGS = 12;
  private static final double FIRST_DEPTH = 1e-4;
  private static final double SHALLOWEST = 0.1;
  private static final double DEEPEST = 1e-40;
  private static final double DEPTH_TOLERANCE = 30;
  private static final double MOST_REFINEMENT = 50;

  /** Rungs finer than this many epochs' arrivals would only multiply paths sure to arrive. */
  private static final double EPOCHS_IN_DEPTH = 20;

  /** The step may be this many times the usual one for the most extreme state visited. */
  private static final double EXTREME_ALLOWANCE = 5;

  /** The share of the work budget for the plain steps of the first replicas. */
  private static final double FIRST_SHARE = 0.125;

  private final Dispatcher dispatcher;
  private final Setup setup;

  /** An itinerary, the longest step that suits it, and whether any scout arrived. */
  record Route(Itinerary itinerary, double suitableStep, boolean arrives) {}

  Scouting(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
    setup = dispatcher.setup();
  }

  Route atSuitableStep() {
    double first = Round.downToOneTwoFive(setup.stepForEvents());
    Route route = at(first);
    while (true) {
      double suitable =
          Round.downToOneTwoFive(Math.max(first / MOST_REFINEMENT, route.suitableStep()));
      if (suitable >= route.itinerary().step() || !route.arrives()) {
        return route;
      }
      route = at(suitable);
    }
  }

  /** Deepens the ladder until it reaches the weight that arrives. */
  Route at(double step) {
    Itinerary itinerary = itinerary(step, FIRST_DEPTH);
    for (int sounding = 1; ; sounding++) {
      Findings scouts = dispatcher.send(itinerary, Purpose.PILOT, SCOUTS);
      double[] sums = scouts.tally().total();
      double arriving =
          sums[Survival.STILL_WAITING] == 0 ? 1 : scouts.survival().rate(sums) * itinerary.epoch();
      double found = arriving > 0 ? EPOCHS_IN_DEPTH * arriving : Math.pow(itinerary.depth(), 2);
      double depth = Math.max(DEEPEST, Math.min(SHALLOWEST, found));
      if (Math.abs(Math.log(depth / itinerary.depth())) < Math.log(DEPTH_TOLERANCE)
          || sounding == MOST_SOUNDINGS) {
        return new Route(itinerary(step, depth), suitableStep(sums, depth), arriving > 0);
      }
      itinerary = itinerary(step, depth);
    }
  }

  private double suitableStep(double[] sums, double depth) {
    double[] peaks =
        IntStream.range(Survival.PEAKS, sums.length)
            .mapToDouble(place -> Survival.share(place, sums))
            .toArray();
    double forExtremes = EXTREME_ALLOWANCE * setup.scalesVisiting(List.of(peaks)).step();
    return Math.min(
        setup.stepForEvents(),
        Math.min(forExtremes, Itinerary.longestEpoch(setup.scales(), depth)));
  }

  private Itinerary itinerary(double step, double depth) {
    return Itinerary.of(
        setup.scales(), step, depth, FIRST_SHARE * setup.budget() / Dispatcher.FIRST_REPLICAS);
  }
}
