package org.lotka.montecarlo.internal.ensemble;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.lotka.api.analysis.Simulation;
import org.lotka.montecarlo.internal.statistics.Round;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Chooses the step and the number of paths that a study leaves unset, from small trial runs. */
final class Planner {
  private static final int FEWEST_PATHS = 128;
  private static final int SIZING_PATHS = 256;
  private static final int FEWEST_CHECKED = 16;
  private static final int USUALLY_CHECKED = 64;
  private static final double CHECKED_SHARE = 1 / 16.0;
  private static final double MOST_CHECKED_SHARE = 0.5;
  private static final double MOST_SHRINKING = 10;
  private static final double MOST_PATHS = 1e9;
  private static final int MOST_REFINEMENTS = 8;

  /** The share of the work budget that one trial may use. */
  private static final double TRIAL_SHARE = 0.15;

  /** A study's own precision may take this many work budgets. */
  private static final double PATIENCE = 100;

  /** A trial knows the standard error only roughly, so a few more paths are run than it asks. */
  private static final double MARGIN = 1.2;

  /** The share of the precision below which a step's error is accepted. */
  private static final double NEGLIGIBLE_ERROR = 0.2;

  private final Experiment experiment;
  private final Laboratory laboratory;
  private final Setup setup;
  private final BiConsumer<Measurement, Tally> watcher;

  /** All that fixes a run, with the check of its step if that has been made. */
  record Design(Plan plan, Measurement measurement, long paths, Optional<StepCheck> check) {}

  /** The watcher sees each trial. */
  Planner(Experiment experiment, Laboratory laboratory, BiConsumer<Measurement, Tally> watcher) {
    this.experiment = experiment;
    this.laboratory = laboratory;
    this.watcher = watcher;
    setup = laboratory.setup();
  }

  Design design() {
    Optional<Double> given = setup.given(Simulation.STEP);
    if (given.isPresent()) {
      return sized(given.get());
    }
    double step = Round.downToOneTwoFive(experiment.firstStep());
    double spent = 0;
    for (int round = 0; ; round++) {
      Design design = checked(sized(step));
      spent += design.plan().stepsPerPath() * FEWEST_PATHS;
      double shrinking = design.check().map(this::shrinking).orElse(1.0);
      if (round == MOST_REFINEMENTS || spent > setup.budget() / 4 || shrinking == 1) {
        return design;
      }
      double shortest = design.plan().timePerPath() * SIZING_PATHS / setup.budget();
      step = Round.downToOneTwoFive(Math.min(step / 2, Math.max(shortest, step / shrinking)));
    }
  }

  /** The design with its step checked, unless that would be in vain or take too long. */
  Design checked(Design design) {
    Plan plan = design.plan();
    if (design.check().isPresent() || plan.futile()) {
      return design;
    }
    double wanted = Math.max(USUALLY_CHECKED, design.paths() * CHECKED_SHARE);
    double affordable = affordable(plan, TRIAL_SHARE) / StepCheck.COST;
    if (affordable < FEWEST_CHECKED) {
      // A study that itself asks for a long run can spare a share of it.
      affordable =
          Math.min(
              FEWEST_CHECKED,
              setup.given(Simulation.PATHS).orElse(0L) * CHECKED_SHARE + affordable);
    }
    if (affordable < FEWEST_CHECKED) {
      return design;
    }
    long paths = (long) Math.min(design.paths(), Math.min(wanted, affordable));
    StepCheck check = check(design, paths);
    long most = (long) Math.min(design.paths() * MOST_CHECKED_SHARE, affordable);
    if (check.isInconclusive() && most > 2 * paths) {
      check = check(design, most);
    }
    return new Design(plan, design.measurement(), design.paths(), Optional.of(check));
  }

  /**
   * The paths that would reach the precision, judged from a run of that many, within the budget.
   */
  long pathsNeeded(Plan plan, Measurement measurement, Tally tally, long paths) {
    double shortfall = Precision.of(measurement, tally).relativeError() / setup.precision();
    boolean insists = setup.given(Simulation.PRECISION).isPresent() && Double.isFinite(shortfall);
    double limit = Math.min(MOST_PATHS, affordable(plan, insists ? PATIENCE : 1));
    double needed = Math.min(limit, MARGIN * paths * shortfall * shortfall);
    return (long) Round.up(Math.max(Math.min(FEWEST_PATHS, paths), needed));
  }

  private Design sized(double step) {
    Plan plan = experiment.plan(step, laboratory);
    Measurement measurement = experiment.measurement(plan, laboratory);
    long paths = setup.given(Simulation.PATHS).orElseGet(() -> choosePaths(plan, measurement));
    return new Design(plan, measurement, paths, Optional.empty());
  }

  private long choosePaths(Plan plan, Measurement measurement) {
    if (setup.isDeterministic()) {
      return 1;
    }
    if (plan.futile()) {
      return Tally.GROUPS;
    }
    double affordable = affordable(plan, TRIAL_SHARE);
    if (affordable < SIZING_PATHS) {
      double forUnitSpread = MARGIN / (setup.precision() * setup.precision());
      return (long) Round.up(Math.max(Tally.GROUPS, Math.min(affordable(plan, 1), forUnitSpread)));
    }
    long needed = tryOut(plan, measurement, SIZING_PATHS);
    // Rare large values are missed by a trial that is a tiny part of the whole.
    long second = (long) Math.min(needed * CHECKED_SHARE, affordable);
    return second > 2 * SIZING_PATHS ? tryOut(plan, measurement, second) : needed;
  }

  private long tryOut(Plan plan, Measurement measurement, long paths) {
    Tally trial = laboratory.pilot(measurement, paths);
    watcher.accept(measurement, trial);
    return pathsNeeded(plan, measurement, trial, paths);
  }

  private StepCheck check(Design design, long paths) {
    double negligible = NEGLIGIBLE_ERROR * setup.precision();
    return StepCheck.run(laboratory, design.measurement(), paths, design.paths(), negligible);
  }

  /** The factor by which a step should shrink, going by the order of the scheme. */
  private double shrinking(StepCheck check) {
    double forError = Math.pow(check.excess(), 1 / setup.simulator().order().weak());
    return Math.min(MOST_SHRINKING, Math.max(check.suspectsInstability() ? 2 : 1, forError));
  }

  private double affordable(Plan plan, double budgets) {
    return budgets * setup.budget() / plan.stepsPerPath();
  }
}
