package org.lotka.montecarlo.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;
import org.lotka.analysis.Energy;
import org.lotka.api.Numbers;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Shape;
import org.lotka.api.simulation.Statistic;
import org.lotka.api.standard.Moments;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.LockstepPaths;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.ObservedBlocks;
import org.lotka.montecarlo.internal.ensemble.PathBatch;
import org.lotka.montecarlo.internal.ensemble.SampledAnswer;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.StoredPaths;
import org.lotka.montecarlo.internal.ensemble.Substream;
import org.lotka.montecarlo.internal.ensemble.TimeGrid;
import org.lotka.montecarlo.internal.statistics.Estimate;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.montecarlo.internal.statistics.SumLayout;
import org.lotka.solver.sde.PathBlock;

/** The ensemble's moments at evenly spaced times, the last of which is exactly the duration. */
final class MomentCurves implements Measurement {
  static final int FEWEST_INTERVALS = 50;

  private static final int MOST_INTERVALS = 600;
  private static final int INTERVALS_PER_CYCLE = 10;

  private static final int SURVEYED_PATHS = 16;
  private static final double NOTABLE_EXTINCTION = 0.05;

  private final SimulationSetup setup;
  private final TimeGrid grid;
  private final ObservedBlocks blocks;
  private final List<String> species;
  private final List<Expression> readouts;
  private final Optional<double[]> equilibrium;
  private final long[] steps;
  private final SumLayout layout;
  private final List<EnsembleMoments> sections = new ArrayList<>();
  private final EnsembleMoments last;

  /** The species that can be at zero. In the others, a density of 0 is only underflow. */
  private final int[] mortal;

  MomentCurves(TimeGrid grid, EnsembleRunner runner) {
    this.grid = grid;
    setup = runner.setup();
    blocks = runner.blocks();
    layout = Measurement.layout(setup);
    species = setup.dynamics().species();
    equilibrium = setup.question().ecosystem().coexistence().toOptional();
    mortal =
        IntStream.range(0, species.size())
            .filter(
                i ->
                    SimulationSetup.isMortal(setup.dynamics(), i)
                        || setup.start()[i] == 0 && !setup.dynamics().isSigned(i))
            .toArray();
    readouts = new ArrayList<>(setup.densities());
    if (Arrays.stream(setup.start()).allMatch(density -> density > 0)) {
      Energy.of(setup.question()).toOptional().map(Energy::formula).ifPresent(readouts::add);
    }
    double wanted = INTERVALS_PER_CYCLE * grid.duration() / setup.scales().cycle();
    int intervals = (int) Math.max(FEWEST_INTERVALS, Math.min(MOST_INTERVALS, wanted));
    steps = StoredPaths.evenSteps(0, grid.stepsIn(grid.duration()), intervals);
    StoredPaths survey =
        StoredPaths.take(
            runner, setup.stepping(Substream.CALIBRATION, step()), SURVEYED_PATHS, readouts, steps);
    for (int moment = 0; moment < steps.length; moment++) {
      sections.add(EnsembleMoments.in(layout, survey.middles(moment), setup.dynamics()));
    }
    last = sections.get(steps.length - 1);
  }

  @Override
  public TimeGrid grid() {
    return grid;
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public double step() {
    return grid.dividingStep();
  }

  @Override
  public double[][] measure(PathBatch batch) {
    return LockstepPaths.measure(
        batch,
        new LockstepPaths.Protocol(
            readouts, size(), 1, batchPaths(), this::follow, this::countExtinctions),
        blocks);
  }

  @Override
  public boolean countsBlowUps() {
    return true;
  }

  @Override
  public List<Statistic> statistics(double[] total) {
    List<Statistic> statistics = new ArrayList<>();
    for (int i : IntStream.range(0, species.size()).toArray()) {
      last.moments()
          .get(i)
          .meanStatistic(species.get(i) + ".mean", total)
          .ifPresent(statistics::add);
      if (last.moments().get(i).varies(total)) {
        statistics.add(new Statistic(species.get(i) + ".variance", sums -> last.variance(i, sums)));
      }
      if (last.extinctShare(i, total) > NOTABLE_EXTINCTION) {
        statistics.add(
            new Statistic(species.get(i) + ".extinct", sums -> last.extinctShare(i, sums)));
      }
    }
    return statistics;
  }

  @Override
  public void report(Jackknife jackknife, SampledAnswer report) {
    double[] total = jackknife.total();
    boolean lost = total[BLOWN_UP] > 0;
    SampledAnswer inRange = lost ? report.conditional() : report;
    if (lost) {
      report.warn(
          "A mean or a variance may be infinite, since some paths blew up. Those that are named conditional, and their figures, describe the other paths.");
    }
    Figure means = Moments.means();
    Figure variances = Moments.variances();
    Figure extinct =
        Figure.of(
            "extinct",
            "Share of paths that have died out",
            Figure.Role.TIME_SERIES,
            Axis.time(),
            Axis.of("share at zero"));
    for (int i : IntStream.range(0, species.size()).toArray()) {
      String name = species.get(i);
      means =
          SampledAnswer.draw(
              means,
              name,
              report(name + ".mean", (at, sums) -> at.mean(i, sums), jackknife, inRange));
      variances =
          SampledAnswer.draw(
              variances,
              name,
              report(name + ".variance", (at, sums) -> at.variance(i, sums), jackknife, inRange));
      extinct =
          setup.dynamics().isSigned(i)
              ? extinct
              : reportExtinction(i, extinctShare(i, total), extinct, jackknife, report);
    }
    List.of(means, variances, extinct).stream()
        .filter(each -> !each.layers().isEmpty())
        .forEach(report::add);
    reportDistances(jackknife, inRange);
    setup.record(Simulation.DURATION, grid.duration(), report.answer());
    if (step() < grid.step() * (1 - 1e-9)) {
      report.remark(
          "The step was shortened to "
              + Numbers.brief(step())
              + ", so that it divides the duration.");
    }
  }

  private void follow(LockstepPaths group) {
    for (int moment = 0; moment < steps.length; moment++) {
      group.advanceTo(steps[moment] * group.refinement());
      double[][] values = group.read();
      EnsembleMoments section = sections.get(moment);
      group.forEachUnit((from, to, sums) -> section.add(group, values, mortal, from, to, sums));
    }
  }

  private void countExtinctions(PathBlock block, int lane, double[] sums) {
    for (int i : mortal) {
      for (int moment = 0; moment < steps.length && !(block.densities(i)[lane] > 0); moment++) {
        sums[sections.get(moment).zeros() + i] +=
            block.extinctionTimes(i)[lane] <= steps[moment] * step() ? 1 : 0;
      }
    }
  }

  private Figure reportExtinction(
      int i, Estimate share, Figure figure, Jackknife jackknife, SampledAnswer report) {
    String name = species.get(i);
    report.add(name + ".extinct", share);
    if (share.value() == 0) {
      return figure;
    }
    report.remark(
        "At the end, %s has died out on %s of the paths, which count as zeros."
            .formatted(name, Numbers.percent(share.value())));
    return SampledAnswer.draw(
        figure, name, curve((at, sums) -> at.extinctShare(i, sums), jackknife));
  }

  private Estimate extinctShare(int i, double[] total) {
    boolean certain = setup.isDeterministic() || !SimulationSetup.isMortal(setup.dynamics(), i);
    return certain
        ? new Estimate(last.extinctShare(i, total), 0)
        : Estimate.share(last.extinctions(i, total), Measurement.paths(total));
  }

  private void reportDistances(Jackknife jackknife, SampledAnswer report) {
    equilibrium
        .map(
            centre ->
                report(
                    Moments.MSD,
                    (at, sums) -> at.meanSquareDisplacement(centre, sums),
                    jackknife,
                    report))
        .ifPresent(points -> report.add(SampledAnswer.draw(Moments.displacement(), "", points)));
    int energy = species.size();
    if (readouts.size() > energy) {
      if (Double.isFinite(last.mean(energy, jackknife.total()))) {
        report.add(
            SampledAnswer.draw(
                Moments.meanEnergy(),
                "",
                report(
                    Moments.MEAN_ENERGY, (at, sums) -> at.mean(energy, sums), jackknife, report)));
      } else {
        report.remark(
            "There is no mean energy, because the energy of a path that has died out is infinite.");
      }
    }
  }

  /** Reports a quantity at the end, and gives its curve over time. */
  private Shape.Points report(
      String name,
      ToDoubleBiFunction<EnsembleMoments, double[]> quantity,
      Jackknife jackknife,
      SampledAnswer report) {
    report.add(name, jackknife.estimate(sums -> quantity.applyAsDouble(last, sums)));
    return curve(quantity, jackknife);
  }

  private Shape.Points curve(
      ToDoubleBiFunction<EnsembleMoments, double[]> quantity, Jackknife jackknife) {
    return jackknife.points(
        Arrays.stream(steps).mapToDouble(count -> count * step()).toArray(),
        sums -> {
          double[] values = new double[steps.length];
          Arrays.setAll(values, moment -> quantity.applyAsDouble(sections.get(moment), sums));
          return values;
        });
  }
}
