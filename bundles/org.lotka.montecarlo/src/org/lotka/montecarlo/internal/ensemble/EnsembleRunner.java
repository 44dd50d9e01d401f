package org.lotka.montecarlo.internal.ensemble;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lotka.api.analysis.Execution;
import org.lotka.montecarlo.internal.statistics.Jackknife;

/** Runs the ensembles of one answer as pieces of its {@link Execution}. */
public final class EnsembleRunner {
  /** The share of the progress that lies before the main ensemble. */
  private static final double PLANNING_SHARE = 0.1;

  private static final double MAIN_SHARE = 0.8;

  /** The share of the work budget that takes about 30 ms. */
  private static final double BRIEF_SHARE = 0.005;

  private final SimulationSetup setup;
  private final Execution execution;
  private final ObservedBlocks blocks;
  private int stages;
  private double progress;

  public EnsembleRunner(SimulationSetup setup, Execution execution) {
    this.setup = setup;
    this.execution = execution;
    blocks = new ObservedBlocks(setup);
  }

  public SimulationSetup setup() {
    return setup;
  }

  public Execution execution() {
    return execution;
  }

  public ObservedBlocks blocks() {
    return blocks;
  }

  /** Reports the share of the main ensemble that is done. */
  public void mainProgress(double share) {
    progress(PLANNING_SHARE + MAIN_SHARE * share);
  }

  /** Progress does not go back when a run has to be extended. */
  private void progress(double share) {
    progress = Math.max(progress, share);
    execution.progress(progress);
  }

  /** A small run that guides a choice. It shares no random numbers with the main one. */
  public Jackknife pilot(Measurement measurement, long paths) {
    return run(measurement, setup.stepping(Substream.PILOT, measurement.step()), paths);
  }

  public Jackknife run(Measurement measurement, Stepping stepping, long paths) {
    return run(measurement, stepping, paths, false, (soFar, share) -> {});
  }

  /**
   * Runs an ensemble, and shows the watcher the sums and the share that is done after each piece.
   *
   * @param bulk whether the shards of a cluster run divide it
   */
  public Jackknife run(
      Measurement measurement,
      Stepping stepping,
      long paths,
      boolean bulk,
      ObjDoubleConsumer<Jackknife> watcher) {
    long brief = (long) (BRIEF_SHARE * setup.budget() / measurement.grid().stepsPerPath());
    List<PathBatch> batches =
        PathBatch.divide(stepping, paths, measurement.batchPaths(), brief, execution);
    Jackknife jackknife = new Jackknife(measurement.size());
    fill(
        jackknife,
        batches.size(),
        piece -> endToEnd(measurement.measure(batches.get(piece))),
        bulk,
        watcher);
    return jackknife;
  }

  /**
   * Adds numbered pieces to the sums, each of which gives the sums of one or more independent
   * units.
   */
  public void fill(
      Jackknife jackknife,
      int pieces,
      IntFunction<double[]> work,
      boolean bulk,
      ObjDoubleConsumer<Jackknife> watcher) {
    int[] done = {0};
    Consumer<double[]> fold =
        sums -> {
          jackknife.add(sums);
          watcher.accept(jackknife, (double) ++done[0] / pieces);
        };
    if (bulk) {
      execution.bulkPieces(nextStage(), pieces, work, fold);
    } else {
      execution.pieces(nextStage(), pieces, work, fold);
    }
  }

  /** Does one piece of work, which an interrupted run need not repeat. */
  public double[] once(Supplier<double[]> work) {
    double[][] result = new double[1][];
    execution.pieces(nextStage(), 1, piece -> work.get(), done -> result[0] = done);
    return result[0];
  }

  /** Nobody knows how many pilot runs there will be, so each takes a part of what is left. */
  private String nextStage() {
    progress(progress + (PLANNING_SHARE - progress) / 4);
    return "stage-" + stages++;
  }

  private static double[] endToEnd(double[][] units) {
    DoubleBuffer all = DoubleBuffer.allocate(Stream.of(units).mapToInt(unit -> unit.length).sum());
    Stream.of(units).forEach(all::put);
    return all.array();
  }
}
