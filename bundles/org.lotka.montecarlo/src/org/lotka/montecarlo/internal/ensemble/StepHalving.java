package org.lotka.montecarlo.internal.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.scheme.Order;
import org.lotka.api.simulation.Statistic;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.Jackknife;

/**
 * The same paths, under the same noise, at a step and at half of it (Talay and Tubaro 1990). Much
 * of their sampling error cancels, so a part of the ensemble shows the step's error.
 *
 * @param suspectsInstability whether the step, and not the equations, may be why paths blow up
 */
record StepHalving(double step, long paths, List<Shift> shifts, boolean suspectsInstability) {
  /** The cost of a path here, in plain paths. */
  private static final double COST = 4;

  private static final int FEWEST_PATHS = 16;
  private static final int USUAL_PATHS = 32;

  /** A check that settles nothing is repeated, if it can have so many times the paths. */
  private static final double LEAST_GROWTH = 1.5;

  private static final double MOST_SHRINKING = 10;

  /** The share of the precision below which a step's error is accepted. */
  static final double NEGLIGIBLE_ERROR = 0.2;

  private static final double WARNING_SIGNIFICANCE = 3;
  private static final double WARNING_TOLERANCES = 2;

  /** Refining in vain costs only time, so it takes less evidence than a warning. */
  private static final double REFINING_SIGNIFICANCE = 2.3;

  /** Less evidence still rules out the cheaper check at twice the step. */
  private static final double SCREENING_SIGNIFICANCE = 2;

  /**
   * What halving the step does to a statistic.
   *
   * @param change as a share of the statistic
   * @param tolerance the change that would not matter
   * @param leading whether the statistic decides the sample size. The many others need more
   *     evidence.
   */
  record Shift(String name, Estimate change, double tolerance, boolean leading) {
    double tolerances() {
      return Math.abs(change.value()) / tolerance;
    }

    Shift over(double divisor) {
      Estimate smaller = new Estimate(change.value() / divisor, change.error() / divisor);
      return new Shift(name, smaller, tolerance, leading);
    }

    boolean matters(double significance, double tolerances) {
      // A single path has no standard error, and needs none.
      return tolerances() > tolerances
          && !(Math.abs(change.value())
              <= (leading ? significance : WARNING_SIGNIFICANCE) * change.error());
    }
  }

  /** The check for an ensemble of that many paths, unless it would be in vain or take too long. */
  static Optional<StepHalving> of(EnsembleRunner runner, Measurement measurement, long ensemble) {
    SimulationSetup setup = runner.setup();
    double affordable =
        SampleSize.TRIAL_BUDGET * setup.budget() / measurement.grid().stepsPerPath() / COST;
    if (affordable < FEWEST_PATHS) {
      // A study that itself asks for a long run can spare a share of it.
      double spared = setup.given(Simulation.PATHS).orElse(0L) * SampleSize.TRIAL_SHARE;
      affordable = Math.min(FEWEST_PATHS, spared + affordable);
    }
    if (measurement.grid().futile() || setup.simulator().isExact() || affordable < FEWEST_PATHS) {
      return Optional.empty();
    }
    double wanted = Math.max(USUAL_PATHS, ensemble * SampleSize.TRIAL_SHARE);
    // Each of a community's paths bears on hundreds of statistics.
    wanted /= setup.isLarge() ? 2 : 1;
    long paths = (long) Math.min(ensemble, Math.min(wanted, affordable));
    StepHalving check = run(runner, measurement, 1, paths, ensemble);
    double half = Math.max(ensemble / 2.0, Math.min(ensemble, 2 * USUAL_PATHS));
    long most = (long) Math.min(half, affordable);
    if (!check.isInconclusive(setup.given(Simulation.STEP).isPresent())
        || most < LEAST_GROWTH * paths) {
      return Optional.of(check);
    }
    // Never in place of the first halving: a probability may be stuck at 1 at both longer steps.
    if (measurement.allowsDoubleStep() && check.showsNothing()) {
      StepHalving screen = run(runner, measurement, 2, Math.min(most, 2 * paths), ensemble);
      if (screen.showsNothing() && !screen.isImprecise()) {
        return Optional.of(screen);
      }
    }
    return Optional.of(run(runner, measurement, 1, most, ensemble));
  }

  /** The factor by which the step should shrink under a scheme of this order, or 1. */
  double shrinking(Order order) {
    double forError = Math.pow(excess(), 1 / order.weak());
    return Math.min(MOST_SHRINKING, Math.max(suspectsInstability ? 2 : 1, forError));
  }

  /**
   * A change is tolerated up to half the standard error of the whole ensemble.
   *
   * @param stretch the factor on the step that is halved. A longer one shows more for less work.
   *     The change grows at least in proportion, so dividing by it errs on the safe side.
   */
  private static StepHalving run(
      EnsembleRunner runner, Measurement measurement, int stretch, long paths, long ensemble) {
    double negligible = NEGLIGIBLE_ERROR * runner.setup().stepPrecision();
    Stepping stepping = runner.setup().stepping(Substream.STEP_CHECK, stretch * measurement.step());
    Jackknife coarse = runner.run(measurement, stepping.onHalvedNoise(), paths);
    Jackknife fine = runner.run(measurement, stepping.halved(), paths);
    List<Statistic> leading = measurement.statistics(fine.total());
    double share = (double) paths / ensemble;
    List<Shift> shifts =
        Stream.concat(leading.stream(), measurement.alsoChecked(fine.total()).stream())
            .map(each -> shift(each, leading.contains(each), coarse, fine, share, negligible))
            .map(shift -> shift.over(stretch))
            .toList();
    double blownUp = coarse.total()[Measurement.BLOWN_UP];
    double stillBlownUp = fine.total()[Measurement.BLOWN_UP];
    // A stretched run cannot tell whether a step below its own would keep a path in range.
    boolean unstable =
        blownUp == paths || stillBlownUp < blownUp / 2 || stretch > 1 && stillBlownUp > 0;
    return new StepHalving(measurement.step(), paths, shifts, unstable);
  }

  private boolean showsNothing() {
    return !suspectsInstability && worst(SCREENING_SIGNIFICANCE, 1).isEmpty();
  }

  /** Whether a change that matters could be hiding in the sampling error. */
  private boolean isImprecise() {
    return shifts.stream()
        .filter(Shift::leading)
        .anyMatch(shift -> shift.change().error() > WARNING_TOLERANCES * shift.tolerance());
  }

  /** A given step is never refined, so evidence that falls short of a warning settles nothing. */
  private boolean isInconclusive(boolean stepIsGiven) {
    return excess() > 1 ? stepIsGiven && warning().isEmpty() : isImprecise();
  }

  /** By what factor the step's error must shrink: 1 if it has not been shown to matter. */
  private double excess() {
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
      Statistic statistic,
      boolean leading,
      Jackknife coarse,
      Jackknife fine,
      double shareOfEnsemble,
      double negligible) {
    Estimate value = coarse.estimate(statistic::of);
    Estimate change = fine.excessOver(coarse, statistic::of);
    double size =
        Math.max(statistic.scale(), Math.max(Math.abs(value.value()), Math.abs(change.value())));
    double halfError = value.error() / size * Math.sqrt(shareOfEnsemble) / 2;
    return new Shift(
        statistic.name(),
        new Estimate(change.value() / size, change.error() / size),
        halfError > negligible ? halfError : negligible,
        leading);
  }
}
