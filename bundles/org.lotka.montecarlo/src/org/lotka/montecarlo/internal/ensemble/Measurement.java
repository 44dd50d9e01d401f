package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import org.lotka.api.simulation.Statistic;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.montecarlo.internal.statistics.SumLayout;
import org.lotka.solver.sde.Simulator;

/**
 * Turns paths into sums, and sums into an answer. Threads share it. It may rest on its grid but on
 * no pilot run, because a study that gives the grid makes none and must get the same numbers.
 */
public interface Measurement {
  /** The place among the sums of the number of paths that stayed finite. */
  int IN_RANGE = 0;

  /** The place of the number that escaped beyond the range, or at which a formula had no value. */
  int BLOWN_UP = 1;

  /** From here, for each species, the number of paths that it would have taken below zero. */
  int CLAMPED = 2;

  /** A layout in which the counts above are already taken. */
  static SumLayout layout(SimulationSetup setup) {
    SumLayout layout = new SumLayout();
    layout.take(CLAMPED + setup.start().length);
    return layout;
  }

  /** All the paths that were run. */
  static double paths(double[] sums) {
    return sums[IN_RANGE] + sums[BLOWN_UP];
  }

  /** The number of sums. */
  int size();

  TimeGrid grid();

  /** The step that the paths take, which may be shorter than the grid's so as to divide a time. */
  default double step() {
    return grid().step();
  }

  /** How many paths make an efficient batch. */
  default int batchPaths() {
    return Simulator.EFFICIENT_LANES;
  }

  /** Runs a batch of paths, and gives the sums of each of its independent units. */
  double[][] measure(PathBatch batch);

  /** The results by which precision and the step's error are judged. */
  List<Statistic> statistics(double[] total);

  /** Further results whose error of the step is measured, though they decide no sample size. */
  default List<Statistic> alsoChecked(double[] total) {
    return List.of();
  }

  /** Whether its report allows for the paths that blew up. If not, it describes only the others. */
  default boolean countsBlowUps() {
    return false;
  }

  /** Whether it can measure paths of twice its step, whose error would be a smooth multiple. */
  default boolean allowsDoubleStep() {
    return false;
  }

  default boolean hasAnswer(double[] total) {
    return total[IN_RANGE] > 0;
  }

  /** Gives the results, and records the times that were chosen. */
  void report(Jackknife jackknife, SampledAnswer report);
}
