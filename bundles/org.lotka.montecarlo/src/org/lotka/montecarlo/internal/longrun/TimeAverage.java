package org.lotka.montecarlo.internal.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;
import org.lotka.algebra.PowerFactor;
import org.lotka.analysis.Names;
import org.lotka.analysis.StationaryAnalysis;
import org.lotka.api.Finding;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.noise.Calculus;
import org.lotka.api.result.Answer;
import org.lotka.api.simulation.Statistic;
import org.lotka.dynamics.LastChange;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.LockstepPaths;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.MonteCarlo;
import org.lotka.montecarlo.internal.ensemble.ObservedBlocks;
import org.lotka.montecarlo.internal.ensemble.PathBatch;
import org.lotka.montecarlo.internal.ensemble.SampledAnswer;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.TimeGrid;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.montecarlo.internal.statistics.Taper;

/** Runs paths through their burn-in, and then shows them to some estimators. */
public final class TimeAverage implements Measurement {
  /** With fewer paths than this, stretches of each path stand in for independent ones. */
  private static final int FEW_PATHS = 16;

  private static final int STRETCHES = 32;
  private static final double CORRELATION_TIMES_PER_STRETCH = 6;

  private final Calibration calibration;
  private final TimeGrid grid;
  private final List<LongRunEstimator> estimators;
  private final GewekeDiagnostic settling;
  private final int extinctions;
  private final long steps;
  private final int stride;
  private final ObservedBlocks blocks;

  TimeAverage(
      EnsembleRunner runner,
      Calibration calibration,
      LongRunDesign design,
      List<LongRunEstimator> estimators) {
    blocks = runner.blocks();
    this.calibration = calibration;
    this.estimators = estimators;
    grid = calibration.grid();
    settling = new GewekeDiagnostic(calibration, design.awaited());
    extinctions = calibration.layout().take(calibration.species().size());
    steps = calibration.measuredSteps();
    stride = calibration.stride();
  }

  /**
   * Answers by estimators.
   *
   * @param further the readouts that they need beyond the species
   */
  public static Finding<Answer> run(
      EnsembleRunner runner,
      LongRunDesign design,
      List<Expression> further,
      Function<Calibration, List<LongRunEstimator>> estimators) {
    SimulationSetup setup = runner.setup();
    Optional<Double> duration = setup.given(Simulation.DURATION);
    double burnIn = setup.given(Simulation.BURN_IN).orElse(0.0);
    double usualStep = Math.min(design.usualStep(), design.interval().orElse(Double.MAX_VALUE));
    Optional<String> obstacle =
        setup.pastInputs(burnIn + duration.orElse(burnIn / BurnInPilot.FEWEST_STEPS));
    if (obstacle.isPresent()) {
      return Finding.missing(obstacle.get());
    }
    BurnInPilot pilot = new BurnInPilot(setup, design);
    Optional<BasinSorter> basins = BasinSorter.of(setup, design.awaited());
    return MonteCarlo.run(
        runner,
        Math.min(usualStep, duration.orElse(setup.time().end()) / BurnInPilot.FEWEST_STEPS),
        step -> {
          TimeGrid grid = pilot.grid(design.fitted(step, setup.time()), runner);
          Calibration calibration = Calibration.prepare(runner, grid, further);
          List<LongRunEstimator> all = new ArrayList<>(estimators.apply(calibration));
          basins.ifPresent(
              several -> all.add(new BasinOccupancy(calibration, several, design.givesShares())));
          return new TimeAverage(runner, calibration, design, all);
        });
  }

  @Override
  public int size() {
    return calibration.layout().size();
  }

  @Override
  public TimeGrid grid() {
    return grid;
  }

  @Override
  public double[][] measure(PathBatch batch) {
    int stretches = stretches(batch.ensemble());
    int widest =
        estimators.stream().mapToInt(LongRunEstimator::widest).reduce(batchPaths(), Math::min);
    return LockstepPaths.measure(
        batch,
        new LockstepPaths.Protocol(
            calibration.readouts(), size(), stretches, widest, group -> follow(group, stretches)),
        blocks);
  }

  @Override
  public List<Statistic> statistics(double[] total) {
    return estimators.stream().flatMap(each -> each.statistics(total).stream()).toList();
  }

  @Override
  public List<Statistic> alsoChecked(double[] total) {
    return estimators.stream().flatMap(each -> each.alsoChecked(total).stream()).toList();
  }

  @Override
  public void report(Jackknife jackknife, SampledAnswer report) {
    estimators.forEach(estimator -> estimator.report(jackknife, report));
    List<String> drifting = settling.drifting(jackknife);
    List<String> dwindling = settling.dwindling(jackknife);
    if (!dwindling.isEmpty()) {
      report.warn(
          "The ensemble has not settled, because the paths of "
              + Names.listed(dwindling)
              + " dwindle towards zero. These numbers depend on the length of the run;"
              + " first-passage gives the time until a collapse, and "
              + StationaryAnalysis.ASK_WHO_PERSISTS
              + ".");
    } else if (!drifting.isEmpty() || grid.futile() && !diesOut(jackknife.total())) {
      report.warn(
          "The ensemble has not settled after a burn-in of "
              + Numbers.brief(grid.burnIn())
              + ": the distribution of "
              + Names.listed(drifting.isEmpty() ? calibration.species() : drifting)
              + " differs between the two halves of the run. Set a longer burn_in, unless there is no stationary state to reach: persistence tells whether a species is being lost.");
    }
    double[] total = jackknife.total();
    int stretches = stretches((long) Measurement.paths(total));
    if (stretches > 1
        && !calibration.setup().isDeterministic()
        && CORRELATION_TIMES_PER_STRETCH * correlationTime(jackknife)
            > grid.duration() / stretches) {
      report.warn(
          "The run is too short, for so few paths, to trust its standard errors. Set more paths or a longer duration.");
    }
    reportExtinctions(total, report);
    warnOfLaterChange(report);
    calibration.setup().record(Simulation.BURN_IN, grid.burnIn(), report.answer());
    calibration.setup().record(Simulation.DURATION, grid.duration(), report.answer());
  }

  boolean hasSettled(Jackknife jackknife) {
    return settling.drifting(jackknife).isEmpty();
  }

  boolean dwindles(Jackknife jackknife) {
    return !settling.dwindling(jackknife).isEmpty() || diesOut(jackknife.total());
  }

  /** Whether most paths have lost a species that nothing can bring back. */
  private boolean diesOut(double[] total) {
    SimulationSetup setup = calibration.setup();
    return IntStream.range(0, setup.start().length)
        .filter(i -> setup.start()[i] > 0 && total[extinctions + i] > total[IN_RANGE] / 2)
        .anyMatch(
            i ->
                setup.dynamics().events().isEmpty()
                    && PowerFactor.of(
                                setup.dynamics().drift(Calculus.ITO).get(i),
                                calibration.species().get(i))
                            .exponent()
                        > 0);
  }

  double correlationTime(Jackknife jackknife) {
    return settling.correlationTime(jackknife, jackknife.total()[IN_RANGE] * grid.duration());
  }

  private void follow(LockstepPaths group, int stretches) {
    int refinement = group.refinement();
    long start = grid.stepsIn(grid.burnIn()) * refinement;
    long count = steps * refinement;
    long between = (long) stride * refinement;
    boolean everyStep = estimators.stream().anyMatch(LongRunEstimator::watchesEveryStep);
    List<LongRunEstimator.Recorder> recorders =
        estimators.stream().map(each -> each.attachTo(group)).toList();
    boolean watched = estimators.stream().anyMatch(LongRunEstimator::watchesBurnIn);
    for (long step = watched ? 0 : start; step <= start; step++) {
      group.advanceTo(step);
      double[][] readouts = group.read();
      recorders.forEach(recorder -> recorder.burnIn(readouts));
    }
    int stretch = 0;
    for (long step = everyStep ? 1 : between; step <= count; step += everyStep ? 1 : between) {
      group.advanceTo(start + step);
      double[][] readouts = group.read();
      double elapsed = (step - 0.5 * refinement) / count;
      double weight = Taper.at(elapsed);
      if ((int) (elapsed * stretches) > stretch) {
        recorders.forEach(LongRunEstimator.Recorder::endStretch);
        stretch = (int) (elapsed * stretches);
        group.enterStretch(stretch);
      }
      if (everyStep) {
        recorders.forEach(recorder -> recorder.step(readouts, weight));
      }
      if (step % between == 0) {
        settling.sample(group, readouts, weight, elapsed > 0.5);
        recorders.forEach(recorder -> recorder.sample(readouts, weight));
      }
    }
    recorders.forEach(LongRunEstimator.Recorder::endStretch);
    countExtinctions(group);
  }

  private void warnOfLaterChange(SampledAnswer report) {
    double lastChange = LastChange.of(calibration.setup().dynamics());
    if (lastChange > grid.burnIn()) {
      report.warn(
          "The equations change with the time %s, so these are averages from time %s to %s, and not of a lasting state."
              .formatted(
                  Double.isFinite(lastChange)
                      ? "until about " + Numbers.rounded(lastChange, 2)
                      : "and are not known to repeat",
                  Numbers.brief(grid.burnIn()),
                  Numbers.brief(grid.burnIn() + grid.duration())));
    }
  }

  private static int stretches(long paths) {
    return paths < FEW_PATHS ? (int) Math.ceil((double) STRETCHES / paths) : 1;
  }

  private void countExtinctions(LockstepPaths group) {
    double[][] readouts = group.read();
    for (int species = 0; species < calibration.species().size(); species++) {
      double[] logarithms = readouts[calibration.binned(species)];
      int slot = extinctions + species;
      group.forEachUnit(
          (from, to, sums) -> {
            for (int lane = from; lane < to; lane++) {
              sums[slot] += logarithms[lane] == Double.NEGATIVE_INFINITY ? 1 : 0;
            }
          });
    }
  }

  private void reportExtinctions(double[] total, SampledAnswer report) {
    for (int species = 0; species < calibration.species().size(); species++) {
      if (calibration.setup().start()[species] == 0
          && total[extinctions + species] == total[IN_RANGE]) {
        report.remark(
            calibration.species().get(species) + " starts at zero, and ends there on every path.");
      } else if (total[extinctions + species] > 0 && !calibration.setup().hasImmigration(species)) {
        report.warn(
            "At the end, "
                + calibration.species().get(species)
                + " has died out on "
                + Numbers.percent(total[extinctions + species] / total[IN_RANGE])
                + " of the paths, which count as zeros. Unless an inflow revives it, the results depend on the length of the run.");
      }
    }
  }
}
