package org.lotka.montecarlo.internal.ensemble;

import java.util.List;
import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Answer;
import org.lotka.montecarlo.internal.ensemble.Planner.Design;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.Statistic;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Carries an experiment from its plan, through the main ensemble, to an answer with its doubts. */
public final class Campaign {
  /** The share of the paths that blew up, given only when some did. */
  public static final String BLOWN_UP = "blown_up";

  private static final double MAIN_SHARE = 0.8;
  private static final double INTERIM_GROWTH = 1.25;

  private static final double DOMINANT_SHARE = 0.6;
  private static final double NOTABLE_ERROR = 0.01;
  private static final int FEWEST_GROUPS = 10;

  private final Experiment experiment;
  private final Setup setup;
  private final Laboratory laboratory;
  private double pathsShown;

  private Campaign(Experiment experiment, Setup setup, Execution execution) {
    this.experiment = experiment;
    this.setup = setup;
    laboratory = new Laboratory(setup, execution);
  }

  public static Finding<Answer> run(Experiment experiment, Setup setup, Execution execution) {
    return new Campaign(experiment, setup, execution).answer();
  }

  private Finding<Answer> answer() {
    Planner planner = new Planner(experiment, laboratory, this::show);
    Design design = planner.design();
    Tally tally = runMain(design, true);
    while (fallsShort(design, tally)) {
      long paths = planner.pathsNeeded(design.plan(), design.measurement(), tally, design.paths());
      if (paths <= design.paths()) {
        break;
      }
      design = new Design(design.plan(), design.measurement(), paths, design.check());
      tally = runMain(design, false);
    }
    if (tally.total()[Measurement.SOUND] == 0) {
      return Finding.missing(
          "every path blew up: " + Report.causeOfBlowUp(design.measurement().step()));
    }
    return Finding.of(conclude(planner.checked(design), tally));
  }

  private Tally runMain(Design design, boolean bulk) {
    Measurement measurement = design.measurement();
    return laboratory.run(
        measurement,
        setup.stepping(Purpose.MAIN, measurement.step()),
        design.paths(),
        bulk,
        (soFar, share) -> {
          laboratory.progress(Laboratory.PLANNING_SHARE + MAIN_SHARE * share);
          show(measurement, soFar);
        });
  }

  private boolean fallsShort(Design design, Tally tally) {
    return setup.given(Simulation.PRECISION).isPresent()
        && choosesPaths(design)
        && Precision.of(design.measurement(), tally).relativeError() > setup.precision();
  }

  private boolean choosesPaths(Design design) {
    return setup.given(Simulation.PATHS).isEmpty()
        && !setup.isDeterministic()
        && !design.plan().futile();
  }

  /** Offers an interim answer whenever it would be markedly better than the last. */
  private void show(Measurement measurement, Tally soFar) {
    double paths = soFar.total()[Measurement.SOUND];
    if (paths > INTERIM_GROWTH * pathsShown && soFar.groups() > 1) {
      pathsShown = paths;
      Tally snapshot = soFar.snapshot();
      laboratory.execution().interim(() -> report(measurement, snapshot).answer().build());
    }
  }

  private Report report(Measurement measurement, Tally tally) {
    Report report = new Report(setup.isDeterministic());
    measurement.report(tally, report);
    double blownUp = tally.total()[Measurement.BLOWN_UP];
    if (blownUp > 0) {
      double paths = blownUp + tally.total()[Measurement.SOUND];
      report.add(BLOWN_UP, Estimate.share(blownUp, paths));
      report.warn(
          (long) blownUp
              + " of "
              + (long) paths
              + " paths blew up: "
              + Report.causeOfBlowUp(measurement.step())
              + ". They are left out, so the results describe only the other paths.");
    }
    return report;
  }

  private Answer conclude(Design design, Tally tally) {
    Report report = report(design.measurement(), tally);
    design.check().flatMap(StepCheck::warning).ifPresent(report::warn);
    if (design.check().isEmpty() && !design.plan().futile()) {
      report.remark(
          "The paths are too long to be repeated at half the step, so the step's error was not measured.");
    }
    doubtErrors(design.measurement().headlines(tally.total()), tally, report);
    explainPrecision(design, tally, report);
    Answer.Builder answer = report.answer();
    setup.record(Simulation.STEP, design.plan().step(), answer);
    setup.record(Simulation.PATHS, design.paths(), answer);
    setup.recordEngine(answer);
    experiment.record(design.plan(), answer);
    return answer.build();
  }

  private void doubtErrors(List<Statistic> headlines, Tally tally, Report report) {
    if (tally.groups() < FEWEST_GROUPS) {
      if (!setup.isDeterministic()) {
        report.warn("There are too few paths for reliable standard errors. Set at least 30.");
      }
      return;
    }
    List<String> fragile =
        headlines.stream()
            .filter(headline -> tally.estimate(headline::of).relativeError() > NOTABLE_ERROR)
            .filter(headline -> tally.dominance(headline::of) > DOMINANT_SHARE)
            .map(Statistic::name)
            .toList();
    if (!fragile.isEmpty()) {
      report.warn(
          "A few extreme paths decide "
              + String.join(", ", fragile)
              + ", so the true error may be larger than the standard error.");
    }
  }

  private void explainPrecision(Design design, Tally tally, Report report) {
    Precision reached = Precision.of(design.measurement(), tally);
    double error = reached.relativeError();
    boolean asked = setup.given(Simulation.PRECISION).isPresent();
    if (!choosesPaths(design)
        || error <= (asked ? 1 : 2) * setup.precision()
        || Double.isInfinite(error)) {
      return;
    }
    String reach =
        "The standard error of "
            + reached.name()
            + " is "
            + Numbers.percent(error)
            + " after "
            + design.paths()
            + " paths";
    if (asked) {
      report.warn(reach + "; the precision asked for would take too long. Set paths to insist.");
    } else {
      report.remark(reach + ". Set precision or paths for a longer run.");
    }
  }
}
