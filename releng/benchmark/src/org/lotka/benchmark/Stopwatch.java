package org.lotka.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Takes the best of several timings, since whatever else the machine does can only add time. */
final class Stopwatch {
  /** A cost has settled when this much CPU time of each workload has not lowered any of them. */
  private static final double PATIENCE_SECONDS = 1.2;

  private static final double IMPROVEMENT = 0.95;

  private Stopwatch() {}

  /** The CPU time of this thread. */
  static double cpuSeconds(Runnable work) {
    long start = cpuNanos();
    work.run();
    return (cpuNanos() - start) / 1e9;
  }

  static double wallSeconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The least cost of each workload. They take turns, so that all meet the same conditions. */
  static double[] best(int rounds, DoubleSupplier... workloads) {
    double[] best = new double[workloads.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < rounds; round++) {
      lower(best, workloads);
    }
    return best;
  }

  /** The same for work on this thread that the JIT has yet to compile: it goes on until it has. */
  static double[] settled(DoubleSupplier... workloads) {
    double[] best = best(1, workloads);
    long lastGain = cpuNanos();
    while (cpuNanos() - lastGain < 1e9 * PATIENCE_SECONDS * Math.sqrt(workloads.length)) {
      long compiling = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
      boolean gained = lower(best, workloads);
      if (gained
          || ManagementFactory.getCompilationMXBean().getTotalCompilationTime() > compiling + 50) {
        lastGain = cpuNanos();
      }
    }
    return best;
  }

  /** The median ratio of two costs taken back to back, which a drifting machine does not bias. */
  static double medianRatio(int pairs, DoubleSupplier above, DoubleSupplier below) {
    double[] ratios = new double[pairs];
    Arrays.setAll(ratios, pair -> above.getAsDouble() / below.getAsDouble());
    Arrays.sort(ratios);
    return ratios[pairs / 2];
  }

  private static boolean lower(double[] best, DoubleSupplier... workloads) {
    boolean gained = false;
    for (int i = 0; i < best.length; i++) {
      double cost = workloads[i].getAsDouble();
      gained |= cost < IMPROVEMENT * best[i];
      best[i] = Math.min(best[i], cost);
    }
    return gained;
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
