package org.lotka.montecarlo.internal.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lotka.api.Numbers;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;

/**
 * The same paths, under the same noise, at a step and at half of it. Much of their sampling error
 * cancels, so a part of the ensemble shows the step's error.
 *
 * @param suspectsInstability whether the step, and not the equations, may be why paths blow up
 */
record StepCheck(double step, long paths, List<Shift> shifts, boolean suspectsInstability) {
  /** The cost of a path here, in paths at the plan's step. */
  static final double COST = 4;

  private static final double WARNING_SIGNIFICANCE = 3;
  private static final double WARNING_TOLERANCES = 2;

  /** Refining in vain costs only time, so it takes less evidence than a warning. */
  private static final double REFINING_SIGNIFICANCE = 2.3;

  /**
   * What halving the step does to a headline.
   *
   * @param change as a share of the headline
   * @param tolerance the change that would not matter
   */
  record Shift(String name, Estimate change, double tolerance) {
    double tolerances() {
      return Math.abs(change.value()) / tolerance;
    }

    boolean matters(double significance, double tolerances) {
      // A single path has no standard error, and needs none.
      return tolerances() > tolerances
          && !(Math.abs(change.value()) <= significance * change.error());
    }
  }

  /**
   * Runs some paths twice.
   *
   * @param ensemble a change is tolerated up to half the standard error of this many paths
   * @param negligible or up to this share, if that is more
   */
  static StepCheck run(
      Laboratory laboratory,
      Measurement measurement,
      long paths,
      long ensemble,
      double negligible) {
    Stepping stepping = laboratory.setup().stepping(Purpose.STEP_CHECK, measurement.step());
    Tally coarse = laboratory.run(measurement, stepping.onHalvedNoise(), paths);
    Tally fine = laboratory.run(measurement, stepping.halved(), paths);
    List<Shift> shifts =
        measurement.headlines(fine.total()).stream()
            .map(headline -> shift(headline, coarse, fine, (double) paths / ensemble, negligible))
            .toList();
    double blownUp = coarse.total()[Measurement.BLOWN_UP];
    boolean unstable = blownUp == paths || fine.total()[Measurement.BLOWN_UP] < blownUp / 2;
    return new StepCheck(measurement.step(), paths, shifts, unstable);
  }

  /** Whether a change that matters could be hiding in the sampling error. */
  boolean isInconclusive() {
    return excess() <= 1
        && shifts.stream()
            .anyMatch(shift -> shift.change().error() > WARNING_TOLERANCES * shift.tolerance());
  }

  /** By what factor the step's error must shrink: 1 if it has not been shown to matter. */
  double excess() {
    return worst(REFINING_SIGNIFICANCE, 1).map(Shift::tolerances).orElse(1.0);
  }

  Optional<String> warning() {
    return worst(WARNING_SIGNIFICANCE, WARNING_TOLERANCES)
        .map(
            shift ->
                "Halving the step of "
                    + Numbers.brief(step)
                    + (shift.change().value() > 0 ? " raises " : " lowers ")
                    + shift.name()
                    + " by about "
                    + Numbers.percent(Math.abs(shift.change().value()))
                    + ", which the standard errors do not include. Set a shorter step.");
  }

  private Optional<Shift> worst(double significance, double tolerances) {
    return shifts.stream()
        .filter(shift -> shift.matters(significance, tolerances))
        .max(Comparator.comparingDouble(Shift::tolerances));
  }

  private static Shift shift(
      Statistic headline, Tally coarse, Tally fine, double shareOfEnsemble, double negligible) {
    Estimate value = coarse.estimate(headline::of);
    Estimate change = fine.excessOver(coarse, headline::of);
    double size = Math.max(Math.abs(value.value()), Math.abs(change.value()));
    double halfError = value.error() / size * Math.sqrt(shareOfEnsemble) / 2;
    return new Shift(
        headline.name(),
        new Estimate(change.value() / size, change.error() / size),
        halfError > negligible ? halfError : negligible);
  }
}
