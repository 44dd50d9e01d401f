package org.lotka.montecarlo.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.lotka.api.analysis.Execution;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Runs the ensembles of one answer as pieces of its {@link Execution}. */
public final class Laboratory {
  /** The share of the progress that lies before the main ensemble. */
  public static final double PLANNING_SHARE = 0.1;

  private final Setup setup;
  private final Execution execution;
  private int stages;
  private double progress;

  public Laboratory(Setup setup, Execution execution) {
    this.setup = setup;
    this.execution = execution;
  }

  public Setup setup() {
    return setup;
  }

  public Execution execution() {
    return execution;
  }

  /** Reports progress, which does not go back when a run has to be extended. */
  public void progress(double share) {
    progress = Math.max(progress, share);
    execution.progress(progress);
  }

  /** A small run that guides a choice. It shares no random numbers with the main one. */
  public Tally pilot(Measurement measurement, long paths) {
    return run(measurement, setup.stepping(Purpose.PILOT, measurement.step()), paths);
  }

  public Tally run(Measurement measurement, Stepping stepping, long paths) {
    return run(measurement, stepping, paths, false, (soFar, share) -> {});
  }

  /**
   * Runs an ensemble, and shows the watcher the tally and the share that is done after each piece.
   *
   * @param bulk whether the shards of a cluster run divide it
   */
  public Tally run(
      Measurement measurement,
      Stepping stepping,
      long paths,
      boolean bulk,
      ObjDoubleConsumer<Tally> watcher) {
    List<Batch> batches = Batch.divide(stepping, paths, measurement.batchPaths(), execution);
    Tally tally = new Tally(measurement.size());
    fill(
        tally,
        batches.size(),
        piece -> endToEnd(measurement.measure(batches.get(piece))),
        bulk,
        watcher);
    return tally;
  }

  /**
   * Adds numbered pieces to a tally, each of which gives the sums of one or more independent units.
   */
  public void fill(
      Tally tally,
      int pieces,
      IntFunction<double[]> work,
      boolean bulk,
      ObjDoubleConsumer<Tally> watcher) {
    int[] done = {0};
    Consumer<double[]> fold =
        sums -> {
          tally.add(sums);
          watcher.accept(tally, (double) ++done[0] / pieces);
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
    return Arrays.stream(units).flatMapToDouble(DoubleStream::of).toArray();
  }
}
