package org.lotka.montecarlo.internal.service;

import java.util.List;
import org.lotka.algebra.Expression;
import org.lotka.api.simulation.Estimator;
import org.lotka.api.simulation.Statistic;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.LockstepPaths;
import org.lotka.montecarlo.internal.ensemble.Measurement;
import org.lotka.montecarlo.internal.ensemble.ObservedBlocks;
import org.lotka.montecarlo.internal.ensemble.PathBatch;
import org.lotka.montecarlo.internal.ensemble.SampledAnswer;
import org.lotka.montecarlo.internal.ensemble.TimeGrid;
import org.lotka.montecarlo.internal.statistics.Jackknife;
import org.lotka.montecarlo.internal.statistics.SumLayout;

/** A plug-in's estimator, on paths that are sampled at equal intervals from their start. */
final class TransientMeans implements Measurement {
  private final TimeGrid grid;
  private final long intervals;
  private final long stride;
  private final List<Expression> readouts;
  private final SumLayout layout;
  private final EstimatorSums sums;
  private final ObservedBlocks blocks;

  TransientMeans(
      EnsembleRunner runner,
      TimeGrid grid,
      long intervals,
      Estimator estimator,
      List<Expression> readouts) {
    this.grid = grid;
    this.intervals = intervals;
    this.readouts = readouts;
    stride = grid.stepsIn(grid.duration() / intervals);
    layout = Measurement.layout(runner.setup());
    blocks = runner.blocks();
    sums = EstimatorSums.in(layout, estimator, 0);
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public TimeGrid grid() {
    return grid;
  }

  @Override
  public double step() {
    return grid.duration() / (intervals * stride);
  }

  @Override
  public double[][] measure(PathBatch batch) {
    int widest = Math.min(batchPaths(), sums.widest());
    return LockstepPaths.measure(
        batch, new LockstepPaths.Protocol(readouts, size(), 1, widest, this::follow), blocks);
  }

  @Override
  public List<Statistic> statistics(double[] total) {
    return sums.statistics();
  }

  @Override
  public void report(Jackknife jackknife, SampledAnswer report) {
    sums.report(jackknife, report);
  }

  private void follow(LockstepPaths group) {
    EstimatorSums.Sampling sampling = sums.new Sampling(group, grid.duration() / intervals);
    for (long sample = 0; sample <= intervals; sample++) {
      group.advanceTo(sample * stride * group.refinement());
      sampling.show(group.read(), 1);
    }
    sampling.handIn();
  }
}
