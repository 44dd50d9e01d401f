package org.lotka.montecarlo.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lotka.algebra.Expression;

/** A few paths, kept whole. It shows where the values lie before the many paths are summed. */
public final class StoredPaths {
  private final double[] values;
  private final int moments;
  private final int paths;
  private final int readouts;
  private final int[] soundPaths;
  private final Map<Integer, Double> overallMiddles = new ConcurrentHashMap<>();

  private StoredPaths(double[] values, int readouts, int moments, int paths) {
    this.readouts = readouts;
    this.values = values;
    this.moments = moments;
    this.paths = paths;
    soundPaths = IntStream.range(0, paths).filter(path -> !hasBlownUp(path)).toArray();
  }

  /** Records the readouts after each of some rising numbers of steps. */
  public static StoredPaths take(
      EnsembleRunner runner,
      Stepping stepping,
      int paths,
      List<Expression> readouts,
      long[] steps) {
    PathBatch batch = new PathBatch(stepping, paths, 0, paths, 1, runner.execution());
    Function<ObservedBlock, double[]> work = lanes -> record(batch, lanes, readouts.size(), steps);
    double[] values = runner.once(() -> runner.blocks().lend(stepping, paths, readouts, work));
    return new StoredPaths(values, readouts.size(), steps.length, paths);
  }

  /** At most that many numbers of steps after the first, evenly spaced up to the last. */
  public static long[] evenSteps(long first, long last, int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToLong(i -> first + Math.round((double) (last - first) * i / intervals))
        .distinct()
        .toArray();
  }

  /** One path's values over time, which are NaN from when it blows up. */
  public double[] series(int readout, int path) {
    return IntStream.range(0, moments)
        .mapToDouble(moment -> value(readout, moment, path))
        .toArray();
  }

  /** The values at one moment of the paths that never blow up. */
  public double[] across(int readout, int moment) {
    double[] across = new double[soundPaths.length];
    Arrays.setAll(across, i -> value(readout, moment, soundPaths[i]));
    return across;
  }

  /** The {@link #middle} of each readout at one moment. */
  public double[] middles(int moment) {
    return IntStream.range(0, readouts)
        .mapToDouble(readout -> middle(across(readout, moment)))
        .toArray();
  }

  /** All the values of the paths that never blow up. */
  public double[] sample(int readout) {
    return Arrays.stream(soundPaths)
        .mapToObj(path -> series(readout, path))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The {@link #middle} of a readout's {@link #sample}, which every pair of species asks for. */
  public double overallMiddle(int readout) {
    return overallMiddles.computeIfAbsent(readout, key -> middle(sample(readout)));
  }

  public boolean hasBlownUp(int path) {
    return Double.isNaN(value(0, moments - 1, path));
  }

  /** The share of the paths that a species' equation would have taken below zero. */
  public double clampedShare(int species) {
    return values[readouts * moments * paths + species] / paths;
  }

  /** A value amid the finite ones, or 0. Sums of distances from it lose no digits. */
  public static double middle(double[] sample) {
    double[] sorted = Arrays.stream(sample).filter(Double::isFinite).toArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private double value(int readout, int moment, int path) {
    return values[(readout * moments + moment) * paths + path];
  }

  private static double[] record(PathBatch batch, ObservedBlock lanes, int readouts, long[] steps) {
    int paths = batch.paths();
    lanes.startAll(0);
    int recorded = readouts * steps.length * paths;
    double[] values = new double[recorded + batch.stepping().start().length];
    for (int moment = 0; moment < steps.length; moment++) {
      lanes.advance(steps[moment] - (moment == 0 ? 0 : steps[moment - 1]), batch.execution());
      double[][] now = lanes.read();
      for (int readout = 0; readout < now.length; readout++) {
        for (int path = 0; path < paths; path++) {
          values[(readout * steps.length + moment) * paths + path] =
              lanes.block().isBlownUp(path) ? Double.NaN : now[readout][path];
        }
      }
    }
    for (int species = 0; recorded + species < values.length; species++) {
      for (int path = 0; path < paths; path++) {
        values[recorded + species] += lanes.block().wasClamped(species, path) ? 1 : 0;
      }
    }
    return values;
  }
}
