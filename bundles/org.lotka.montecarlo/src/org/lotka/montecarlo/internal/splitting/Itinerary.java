package org.lotka.montecarlo.internal.splitting;

/**
 * How a replica is run. It has a settling time, and then two windows in which the rate of arrival
 * is measured.
 *
 * @param stepsPerEpoch the steps between two redrawings of the walkers
 * @param settling the epochs before the windows
 * @param depth the smallest share of the weight that the walkers resolve
 */
record Itinerary(double step, int stepsPerEpoch, int settling, double depth) {
  /** The walkers can follow the tail down by about this many e-folds in an epoch. */
  private static final double DESCENT = 0.7;

  private static final int SETTLINGS_MEASURED = 3;

  int epochs() {
    return (1 + SETTLINGS_MEASURED) * settling;
  }

  double epoch() {
    return step * stepsPerEpoch;
  }

  double settlingTime() {
    return settling * epoch();
  }

  double duration() {
    return epochs() * epoch();
  }

  double steps() {
    return (double) epochs() * stepsPerEpoch;
  }

  /** The share of the measured time that has passed in the middle of an epoch; negative before. */
  double elapsed(int epoch) {
    return (epoch + 0.5 - settling) / (epochs() - settling);
  }

  double depthAt(int epoch) {
    return Math.max(depth, Math.exp(-DESCENT * (epoch + 1)));
  }

  /** The same, down to another depth, and with time to get there. */
  Itinerary downTo(double newDepth, int leastSettling) {
    int descent = (int) Math.ceil(-Math.log(newDepth) / DESCENT);
    return new Itinerary(
        step, stepsPerEpoch, Math.max(leastSettling, descent + leastSettling / 2), newDepth);
  }

  Itinerary twiceAsLong() {
    return new Itinerary(step, stepsPerEpoch, 2 * settling, depth);
  }
}
