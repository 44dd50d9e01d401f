package org.lotka.montecarlo.internal.longrun;

import java.util.List;
import org.lotka.montecarlo.internal.ensemble.Cohort;
import org.lotka.montecarlo.internal.ensemble.Report;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Something that is measured on paths that have settled. Threads share it. */
interface Instrument {
  /** Takes the readings of one cohort. */
  interface Recorder {
    /** Sees the readouts a few times in each of the ecosystem's time scales. */
    default void sample(double[][] readouts, double weight) {}

    /** Sees them after every step, if the instrument {@link Instrument#watchesEveryStep}. */
    default void step(double[][] readouts, double weight) {}
  }

  Recorder attachTo(Cohort cohort);

  default boolean watchesEveryStep() {
    return false;
  }

  /** The most paths that it can follow at once. */
  default int widest() {
    return Integer.MAX_VALUE;
  }

  List<Statistic> headlines(double[] total);

  void report(Tally tally, Report report);
}
