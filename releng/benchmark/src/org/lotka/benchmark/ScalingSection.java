package org.lotka.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lotka.api.Numbers;
import org.lotka.solver.sde.internal.scheme.Leapfrog;

/** How a whole study scales with its size, once the JIT has done its work. */
final class ScalingSection implements Section {
  private static final int PATHS = 4096;
  private static final int DURATION = 200;
  private static final int PAIRS = 7;
  private static final long MILLIS_BETWEEN_COLLECTIONS = 60;

  /** The live heap varies by this much with the moment at which it is looked at. */
  private static final double HEAP_SLACK = 1.25;

  @Override
  public int rank() {
    return 50;
  }

  @Override
  public List<Row> measure() {
    Stopwatch.settled(Steps.of(Studies.SELF_COMPETITION, new Leapfrog()));
    String large = study(10 * PATHS, DURATION, 1);
    Stopwatch.best(3, Studies.timed(large, 1));
    return List.of(
        tenfold("paths", large),
        tenfold("duration", study(PATHS, 10 * DURATION, 1)),
        tenfold("sweep points", study(PATHS, DURATION, 10)));
  }

  private static Row tenfold(String what, String larger) {
    String base = study(PATHS, DURATION, 1);
    double ratio = Stopwatch.medianRatio(PAIRS, Studies.timed(larger, 1), Studies.timed(base, 1));
    // Ten short runs are looked at as often as one long one, and so show their peak as surely.
    double baseHeap =
        DoubleStream.generate(() -> liveMegabytes(base)).limit(10).max().orElseThrow();
    double largerHeap = liveMegabytes(larger);
    return Row.judged(
        "ten times the " + what,
        Row.number(ratio) + " times the time",
        "live heap "
            + Numbers.rounded(baseHeap, 2)
            + " MB, then "
            + Numbers.rounded(largerHeap, 2)
            + " MB",
        "at most 11, and the same heap",
        ratio <= 11 && largerHeap <= HEAP_SLACK * baseHeap);
  }

  private static String study(int paths, int duration, int points) {
    String sweep =
        points == 1 ? "" : "[sweep]\ns = { range = [0.11, 0.2], points = " + points + " }";
    return Studies.sized(paths, duration) + sweep;
  }

  /** The most that survives a full collection while the study runs. */
  private static double liveMegabytes(String study) {
    Thread run = new Thread(() -> Studies.run(study, 1));
    run.start();
    long most = 0;
    try {
      do {
        run.join(MILLIS_BETWEEN_COLLECTIONS);
        System.gc();
        most =
            Math.max(
                most,
                ManagementFactory.getMemoryPoolMXBeans().stream()
                    .map(pool -> Optional.ofNullable(pool.getCollectionUsage()))
                    .flatMap(Optional::stream)
                    .mapToLong(usage -> usage.getUsed())
                    .sum());
      } while (run.isAlive());
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    return most / 1e6;
  }
}
