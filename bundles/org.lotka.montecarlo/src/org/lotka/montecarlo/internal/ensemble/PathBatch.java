package org.lotka.montecarlo.internal.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.lotka.api.analysis.Execution;
import org.lotka.montecarlo.internal.statistics.Jackknife;

/**
 * The consecutive paths that make one piece of work, in consecutive units that are summed apart.
 *
 * @param ensemble the number of paths in all the batches together
 */
public record PathBatch(
    Stepping stepping, long ensemble, long first, int paths, int units, Execution execution) {
  static final int FEWEST_PATHS = 64;
  private static final int FEWEST_BATCHES = 8;
  private static final int MOST_BATCHES = 512;

  /**
   * Divides an ensemble by its size and its cost alone, so that threads and shards cannot change a
   * result.
   *
   * @param efficient the paths that make an efficient batch
   * @param brief so many paths take only a moment, and are not worth dividing
   */
  static List<PathBatch> divide(
      Stepping stepping, long ensemble, int efficient, long brief, Execution execution) {
    long shared = Math.max(brief, ensemble / FEWEST_BATCHES);
    long least = Long.highestOneBit(Math.max(FEWEST_PATHS, Math.min(efficient, shared)));
    long size = least * ceiling(ensemble, least * MOST_BATCHES);
    long pathsPerUnit = Math.max(1, Math.min(size, ensemble / Jackknife.GROUPS));
    List<PathBatch> batches = new ArrayList<>();
    for (long first = 0; first < ensemble; first += size) {
      int paths = (int) Math.min(size, ensemble - first);
      batches.add(
          new PathBatch(
              stepping, ensemble, first, paths, (int) ceiling(paths, pathsPerUnit), execution));
    }
    return batches;
  }

  /** The unit of a path, which is counted from the first of this batch. */
  public int unitOf(int path) {
    return (int) ((long) path * units / paths);
  }

  private static long ceiling(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
