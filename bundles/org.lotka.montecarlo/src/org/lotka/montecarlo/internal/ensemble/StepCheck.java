package org.lotka.montecarlo.internal.ensemble;

import java.util.Comparator;
import java.util.Optional;
import org.lotka.api.Numbers;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;

/**
 * The same paths, under the same noise, at a step and at half of it. Most of their sampling error
 * cancels, so a few of them show the step's error.
 */
record StepCheck(Measurement measurement, long paths, Tally coarse, Tally fine) {
  /** The cost of a path here, in paths at the plan's step. */
  static final double COST = 5;

  private static final double SIGNIFICANT = 3;

  private record Shift(String name, double relative) {}

  static StepCheck run(Laboratory laboratory, Measurement measurement, long paths) {
    Stepping stepping = laboratory.setup().stepping(Purpose.STEP_CHECK, measurement.step());
    return new StepCheck(
        measurement,
        paths,
        laboratory.run(measurement, stepping.onHalvedNoise(), paths),
        laboratory.run(measurement, stepping.halved(), paths));
  }

  /** Whether the step, and not the equations, may be why paths blow up. */
  boolean suspectsInstability() {
    double blownUp = coarse.total()[Measurement.BLOWN_UP];
    return blownUp == paths || fine.total()[Measurement.BLOWN_UP] < blownUp / 2;
  }

  /**
   * The largest change that halving the step surely makes, as a clause, if any matters.
   *
   * @param ensemble a change matters if it exceeds the standard error of that many paths
   * @param negligible and also this share of the value
   */
  Optional<String> complaint(double ensemble, double negligible) {
    return measurement.headlines(fine.total()).stream()
        .flatMap(headline -> shift(headline, ensemble, negligible).stream())
        .max(Comparator.comparingDouble(shift -> Math.abs(shift.relative())))
        .map(
            shift ->
                "Halving the step of "
                    + Numbers.brief(measurement.step())
                    + (shift.relative() > 0 ? " raises " : " lowers ")
                    + shift.name()
                    + " by about "
                    + Report.percent(Math.abs(shift.relative())));
  }

  private Optional<Shift> shift(Statistic headline, double ensemble, double negligible) {
    Estimate value = coarse.estimate(headline::of);
    Estimate change = fine.excessOver(coarse, headline::of);
    double size = Math.abs(change.value());
    // A single path has no standard error, and these comparisons then pass it on.
    boolean harmless =
        size <= SIGNIFICANT * change.error()
            || size <= value.error() * Math.sqrt(paths / ensemble)
            || size <= negligible * Math.abs(value.value());
    double relative = change.value() / Math.max(Math.abs(value.value()), size);
    return harmless || !Double.isFinite(relative)
        ? Optional.empty()
        : Optional.of(new Shift(headline.name(), relative));
  }
}
