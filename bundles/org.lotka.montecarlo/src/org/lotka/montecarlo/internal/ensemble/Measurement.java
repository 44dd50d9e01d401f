package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import org.lotka.montecarlo.internal.statistics.Slots;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;
import org.lotka.solver.sde.Simulator;

/** Turns paths into sums, and sums into an answer. Threads share it. */
public interface Measurement {
  /** The place among the sums of the number of paths that stayed finite. */
  int SOUND = 0;

  /** The place of the number that did not. They add to no other sum. */
  int BLOWN_UP = 1;

  /** Slots in which the two counts above are already taken. */
  static Slots slots() {
    Slots slots = new Slots();
    slots.take(BLOWN_UP + 1);
    return slots;
  }

  /** The number of sums. */
  int size();

  /** The step that the paths take. */
  double step();

  /** How many paths make an efficient batch. */
  default int batchPaths() {
    return Simulator.EFFICIENT_LANES;
  }

  /** Runs a batch of paths, and gives the sums of each of its independent units. */
  double[][] measure(Batch batch);

  /** The results, never zero by nature, by which precision and the step's error are judged. */
  List<Statistic> headlines(double[] total);

  void report(Tally tally, Report report);
}
