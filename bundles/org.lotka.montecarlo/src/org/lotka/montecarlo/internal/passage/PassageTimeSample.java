package org.lotka.montecarlo.internal.passage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lotka.analysis.FirstPassageAnalysis;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Quantity;
import org.lotka.api.result.Shape;
import org.lotka.api.simulation.Statistic;
import org.lotka.api.standard.FirstPassage;
import org.lotka.montecarlo.internal.ensemble.BlockPool;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.PathBatch;
import org.lotka.montecarlo.internal.ensemble.SampledAnswer;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.ensemble.Substream;
import org.lotka.montecarlo.internal.ensemble.TimeGrid;
import org.lotka.montecarlo.internal.passage.PassageRun.Ending;
import org.lotka.montecarlo.internal.statistics.BinScale;
import org.lotka.montecarlo.internal.statistics.BinnedDistribution;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.GradedBins;
import org.lotka.montecarlo.internal.statistics.Histogram;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.montecarlo.internal.statistics.PlotCells;
import org.lotka.montecarlo.internal.statistics.SumLayout;
import org.lotka.solver.sde.Simulator;

/**
 * The distribution of the time to arrive. A path that has not arrived by the cap is censored: it
 * counts as waiting that long, which makes a mean a lower bound, and it is then named as one. A
 * path that escapes never arrives, which makes the mean infinite.
 */
final class PassageTimeSample implements Measurement {

  private static final String LOWER_BOUND = ".lower_bound";
  private static final int SURVEYED_PATHS = 32;
  private static final int SURVEYED_STEPS = 20_000;
  private static final int POINTS = 40;
  private static final double SHOWN_SHARE = 0.995;
  private static final int COUNTABLE_ARRIVALS = 5;

  private final SimulationSetup setup;
  private final PassageProblem problem;
  private final TimeGrid grid;
  private final double cap;
  private final SumLayout layout;

  /** The place of the count of each way to end. */
  private final int endings;

  private final int waited;
  private final int byHorizon;
  private final int undefinedByHorizon;
  private final Histogram histogram;
  private final BlockPool<Integer, AbsorbingBlock> pool = new BlockPool<>();

  PassageTimeSample(PassageProblem problem, TimeGrid grid, EnsembleRunner runner) {
    this.problem = problem;
    this.grid = grid;
    setup = runner.setup();
    cap = grid.duration();
    layout = Measurement.layout(setup);
    endings = layout.take(Ending.values().length);
    waited = layout.take(1);
    byHorizon = layout.take(1);
    undefinedByHorizon = layout.take(1);
    double[] surveyed = runner.once(() -> survey(runner));
    histogram =
        Histogram.in(
            layout,
            GradedBins.fitting(
                BinScale.LOGARITHMIC, surveyed, Math.log(grid.step() / 1000), Math.log(cap)));
  }

  @Override
  public double step() {
    return stepOf(grid, setup);
  }

  /** A last step that passed the cap could also pass the end of an input. */
  static double stepOf(TimeGrid grid, SimulationSetup setup) {
    return Double.isFinite(setup.time().end()) ? grid.dividingStep() : grid.step();
  }

  @Override
  public boolean countsBlowUps() {
    return true;
  }

  @Override
  public boolean allowsDoubleStep() {
    return Double.isInfinite(setup.time().end())
        && step() <= setup.stepForEvents()
        && !setup.simulator().countsIndividuals()
        && setup.simulator().order().weak() >= 2;
  }

  @Override
  public boolean hasAnswer(double[] total) {
    return count(Ending.UNDEFINED, total) < Measurement.paths(total);
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public TimeGrid grid() {
    return grid;
  }

  /** Several paths for each lane, since a block runs less well as its last paths end. */
  @Override
  public int batchPaths() {
    return 4 * Simulator.EFFICIENT_LANES;
  }

  @Override
  public double[][] measure(PathBatch batch) {
    int width = Math.min(Simulator.EFFICIENT_LANES, batch.paths());
    return pool.lend(
        width,
        () -> new AbsorbingBlock(setup, batch.stepping(), width, problem),
        absorbing -> run(batch, absorbing));
  }

  @Override
  public List<Statistic> statistics(double[] total) {
    List<Statistic> statistics = new ArrayList<>();
    boolean complete = arrivals(total) == Measurement.paths(total);
    if (count(Ending.ESCAPED, total) == 0) {
      statistics.add(
          new Statistic(FirstPassage.MEAN_TIME + (complete ? "" : LOWER_BOUND), this::meanWait));
    } else if (problem.horizon().isEmpty()) {
      statistics.add(
          new Statistic(
              FirstPassage.EVENTUAL_PROBABILITY,
              sums -> arrivals(sums) / Measurement.paths(sums),
              1));
    }
    // A small probability would take the whole budget, so it must be asked for or be all there is.
    if (problem.horizon().isPresent()
        && (!complete || setup.given(Simulation.PRECISION).isPresent())) {
      statistics.add(probability());
    }
    return statistics;
  }

  @Override
  public List<Statistic> alsoChecked(double[] total) {
    return problem.horizon().isPresent() && total[byHorizon] > 0
        ? List.of(probability())
        : List.of();
  }

  @Override
  public void report(Jackknife jackknife, SampledAnswer report) {
    double[] total = jackknife.total();
    double paths = Measurement.paths(total);
    double censored = count(Ending.CENSORED, total);
    double escaped = count(Ending.ESCAPED, total);
    setup.record(Simulation.DURATION, cap, report.answer());
    if (escaped > 0) {
      reportEscape(total, report);
    } else {
      report.add(
          FirstPassage.MEAN_TIME + (arrivals(total) == paths ? "" : LOWER_BOUND),
          jackknife.estimate(this::meanWait));
    }
    if (arrivals(total) > paths / 2) {
      report.add(FirstPassage.MEDIAN_TIME, median(jackknife));
    }
    problem
        .horizon()
        .ifPresent(
            horizon -> {
              boolean known = total[undefinedByHorizon] == 0 && (censored == 0 || horizon <= cap);
              report.add(
                  FirstPassage.PROBABILITY + (known ? "" : LOWER_BOUND),
                  share(total[byHorizon], total));
            });
    report.add(FirstPassage.CENSORED, share(censored, total));
    if (censored > 0 && escaped == 0) {
      report.warn(censoring(total));
    }
    if (count(Ending.UNDEFINED, total) > 0) {
      report.warn("Paths on which a formula had no value count as not having arrived.");
    }
    if (arrivals(total) > 0) {
      report.add(FirstPassageAnalysis.arrivals(problem.target()).with(arrivalCurve(jackknife)));
    }
  }

  private void reportEscape(double[] total, SampledAnswer report) {
    double escaped = count(Ending.ESCAPED, total);
    boolean known = escaped + arrivals(total) == Measurement.paths(total);
    report.answer().add(Quantity.of(FirstPassage.MEAN_TIME, Double.POSITIVE_INFINITY));
    report.add(
        FirstPassage.EVENTUAL_PROBABILITY + (known ? "" : LOWER_BOUND),
        share(arrivals(total), total));
    report.warn(
        "A population grows without bound on "
            + Numbers.percent(escaped / Measurement.paths(total))
            + " of the paths. They count as never arriving, so the mean time is infinite.");
  }

  private double count(Ending ending, double[] sums) {
    return sums[endings + ending.ordinal()];
  }

  /** The mean time for which a path ran. */
  private double meanWait(double[] sums) {
    return sums[waited] / Measurement.paths(sums);
  }

  private double arrivals(double[] sums) {
    return count(Ending.ARRIVED, sums);
  }

  private Statistic probability() {
    return new Statistic(
        FirstPassage.PROBABILITY, sums -> sums[byHorizon] / Measurement.paths(sums));
  }

  private Shape.Points arrivalCurve(Jackknife jackknife) {
    double[] total = jackknife.total();
    double shown = SHOWN_SHARE * arrivals(total) / Measurement.paths(total);
    double end = Math.min(cap, Math.exp(distribution(total).coordinateAt(shown)));
    double[] times = new PlotCells(0, end, POINTS, false).centres();
    return jackknife.points(
        times, sums -> Arrays.stream(times).map(distribution(sums)::shareBelow).toArray());
  }

  private double[][] run(PathBatch batch, AbsorbingBlock absorbing) {
    double[][] sums = new double[batch.units()][size()];
    PassageRun.Results results =
        (path, lane, ending, time) -> {
          double[] unit = sums[batch.unitOf(path)];
          unit[
              absorbing.block().isBlownUp(lane) && ending != Ending.ARRIVED
                  ? BLOWN_UP
                  : IN_RANGE]++;
          absorbing.countClamps(lane, 1, unit, CLAMPED);
          add(ending, time, unit);
        };
    absorbing.turnTo(batch.stepping());
    new PassageRun(batch, absorbing, cap, results).run();
    return sums;
  }

  private double[] survey(EnsembleRunner runner) {
    double limit = Math.min(cap, SURVEYED_STEPS * step());
    Stepping stepping = setup.stepping(Substream.CALIBRATION, step());
    double[] logarithms = new double[SURVEYED_PATHS];
    PassageRun.few(
        setup,
        problem,
        stepping,
        SURVEYED_PATHS,
        limit,
        runner.execution(),
        (path, lane, ending, time) -> logarithms[path] = Math.log(time));
    return logarithms;
  }

  private void add(Ending ending, double time, double[] sums) {
    sums[endings + ending.ordinal()]++;
    sums[waited] += time;
    boolean early = PassageProblem.isBy(time, problem.horizon().orElse(0.0));
    if (ending == Ending.ARRIVED) {
      histogram.add(Math.log(time), 1, sums);
      sums[byHorizon] += early ? 1 : 0;
    }
    sums[undefinedByHorizon] += early && ending == Ending.UNDEFINED ? 1 : 0;
  }

  private BinnedDistribution distribution(double[] sums) {
    return new BinnedDistribution(
        histogram.bins(), sums, histogram.offset(), Measurement.paths(sums) - arrivals(sums));
  }

  /**
   * The jackknife is erratic for the median of few values, so the error comes from the quantiles
   * that lie two binomial errors to either side (Woodruff 1952).
   */
  private Estimate median(Jackknife jackknife) {
    double[] total = jackknife.total();
    BinnedDistribution times = distribution(total);
    double reach = Math.min(0.49, 1 / Math.sqrt(Measurement.paths(total)));
    double high = Math.min(0.5 + reach, arrivals(total) / Measurement.paths(total) * (1 - 1e-9));
    double slope =
        (Math.exp(times.coordinateAt(high)) - Math.exp(times.coordinateAt(0.5 - reach)))
            / (high - 0.5 + reach);
    return new Estimate(
        Math.exp(times.coordinateAt(0.5)),
        Measurement.paths(total) < 2
            ? Double.NaN
            : slope * 0.5 / Math.sqrt(Measurement.paths(total)));
  }

  private Estimate share(double count, double[] total) {
    return setup.isDeterministic()
        ? new Estimate(count / Measurement.paths(total), 0)
        : Estimate.share(count, Measurement.paths(total));
  }

  private String censoring(double[] total) {
    String fact =
        (long) count(Ending.CENSORED, total)
            + " of "
            + (long) Measurement.paths(total)
            + " paths had not arrived by time "
            + Numbers.brief(cap)
            + ", so there is only a lower bound on the mean time.";
    if (setup.isDeterministic()) {
      return fact + " Without noise, the path may never arrive.";
    }
    if (problem.lastChange() > cap / 2) {
      return fact + " The equations change with the time, so later arrivals cannot be foreseen.";
    }
    double arrivals = arrivals(total);
    // Nearly the upper 95% limit of a Poisson count: 3 for none, and 10.6 for 5.
    double mostArrivals = arrivals + 2 + 1.65 * Math.sqrt(arrivals + 0.37);
    String guess =
        arrivals < COUNTABLE_ARRIVALS
            ? "above " + Numbers.rounded(total[waited] / mostArrivals, 2) + " (95% confidence)"
            : "about " + Numbers.rounded(total[waited] / arrivals, 2);
    return fact
        + " If arrivals go on at a steady rate, the mean is "
        + guess
        + ". Set a longer duration; a rare event is better left to the method splitting.";
  }
}
