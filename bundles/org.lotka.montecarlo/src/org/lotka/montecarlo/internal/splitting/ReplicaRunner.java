package org.lotka.montecarlo.internal.splitting;

import java.util.function.ObjDoubleConsumer;
import org.lotka.montecarlo.internal.ensemble.BlockPool;
import org.lotka.montecarlo.internal.ensemble.EnsembleRunner;
import org.lotka.montecarlo.internal.ensemble.SimulationSetup;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.ensemble.Substream;
import org.lotka.montecarlo.internal.passage.PassageProblem;
import org.lotka.montecarlo.internal.statistics.Jackknife;

/** Runs numbered replicas, one to a piece of work. */
final class ReplicaRunner {
  /** These always run, and alone decide the schedule, so that the number of replicas cannot. */
  static final int FIRST_REPLICAS = 16;

  private final EnsembleRunner runner;
  private final PassageProblem problem;
  private final ImportanceFunction importance;

  ReplicaRunner(EnsembleRunner runner, PassageProblem problem) {
    this.runner = runner;
    this.problem = problem;
    importance = new ImportanceFunction(runner.setup(), problem.boundaries());
  }

  SimulationSetup setup() {
    return runner.setup();
  }

  SplittingEstimates run(ReplicaSchedule schedule, Substream substream, int replicas) {
    Jackknife jackknife = new Jackknife(SurvivalFunction.size(setup().start().length));
    fill(jackknife, schedule, substream, 0, replicas, (soFar, share) -> {});
    return new SplittingEstimates(setup(), problem, new SurvivalFunction(schedule), jackknife);
  }

  /** Adds further replicas of the main run. The first such addition is the bulk of the work. */
  void extend(
      SplittingEstimates estimates, int from, int to, ObjDoubleConsumer<Jackknife> watcher) {
    fill(estimates.jackknife(), estimates.schedule(), Substream.MAIN, from, to, watcher);
  }

  private void fill(
      Jackknife jackknife,
      ReplicaSchedule schedule,
      Substream substream,
      int from,
      int to,
      ObjDoubleConsumer<Jackknife> watcher) {
    Stepping stepping = setup().stepping(substream, schedule.step());
    BlockPool<Integer, WeightedEnsemble.Workspace> pool = new BlockPool<>();
    runner.fill(
        jackknife,
        to - from,
        piece -> replicate(schedule, stepping, from + piece, pool),
        from == FIRST_REPLICAS,
        watcher);
  }

  private double[] replicate(
      ReplicaSchedule schedule,
      Stepping stepping,
      int number,
      BlockPool<Integer, WeightedEnsemble.Workspace> pool) {
    return pool.lend(
        schedule.walkers(),
        () ->
            WeightedEnsemble.Workspace.of(
                setup(), problem, importance, stepping, schedule.walkers()),
        workspace ->
            new WeightedEnsemble(problem, workspace, schedule, stepping, number)
                .run(runner.execution()));
  }
}
