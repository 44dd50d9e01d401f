package org.lotka.solver.sde.internal.loop;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;

/**
 * A loop that starts in scalar code and moves to vector code once the JIT has compiled that.
 *
 * <p>Until then vector code makes an object for each result, and is many times slower than scalar
 * code. So only a few lanes go through it, soon for no more time than the scalar code has had,
 * until a trial allocates next to nothing. Unlike a timing, that test holds on a busy machine. A
 * small job never pays for it, and a JVM that cannot vectorise stays scalar. Both kinds of code
 * give the same bits, so the moment of the change shows in no result.
 *
 * <p>In some loops the JIT leaves a few vectors on the heap, which makes a step two or three times
 * slower. Such a loop is replaced by another edition of itself.
 */
final class TieredLoop implements Loop {
  /**
   * With the product's options the JIT needs about a dozen, so the first ones come at every call.
   */
  private static final long EAGER_TRIALS = 600;

  /** A trial that seems to take longer was held up by something else. */
  private static final long LONGEST_TRIAL_NANOS = 500_000;

  /**
   * Otherwise it needs a few thousand. After this many it is unlikely to succeed, so trials thin
   * out.
   */
  private static final long HOPEFUL_TRIALS = 50_000;

  private static final int THINNING = 32;
  private static final int TRIAL_LANES = 2 * GRAIN;

  /** Code that is not compiled allocates over 5 bytes for each lane of each line. */
  private static final double COMPILED_BYTES = 2;

  /** One vector that compiled code leaves on the heap takes over 6 bytes for each lane. */
  private static final double FLAWLESS_BYTES = 3;

  private static final int MOST_REWRITES = 3;

  /** The JIT may discard its work, so one call in so many is a trial again. */
  private static final int CALLS_PER_AUDIT = 256;

  private final int lines;
  private final Loop scalar;
  private final IntFunction<Loop> vectorEditions;
  private final Lock tuning = new ReentrantLock();
  private volatile boolean vectorised;
  private Loop vector;
  private long creditNanos;
  private long trials;
  private int edition;

  /**
   * Makes one that has not yet run.
   *
   * @param patience the time in scalar code before the first trial
   * @param vectorEditions numbered from zero; they differ only in how the JIT takes them
   */
  TieredLoop(int lines, Duration patience, Loop scalar, IntFunction<Loop> vectorEditions) {
    creditNanos = -patience.toNanos();
    this.lines = lines;
    this.scalar = scalar;
    this.vectorEditions = vectorEditions;
    vector = scalar;
  }

  @Override
  public void run(Object[] arrays, long[] uniforms, int from, int to) {
    if (vectorised) {
      if (ThreadLocalRandom.current().nextInt(CALLS_PER_AUDIT) > 0) {
        vector.run(arrays, uniforms, from, to);
      } else if (!isCompiled(bytesPerLane(arrays, uniforms, from, to))) {
        vectorised = false;
      }
    } else if (to > from && tuning.tryLock()) {
      try {
        tune(arrays, uniforms, from, to);
      } finally {
        tuning.unlock();
      }
    } else {
      scalar.run(arrays, uniforms, from, to);
    }
  }

  private void tune(Object[] arrays, long[] uniforms, int from, int to) {
    long start = System.nanoTime();
    int split = creditNanos > 0 ? Math.min(to, from + TRIAL_LANES) : from;
    if (split > from) {
      if (trials == 0) {
        vector = vectorEditions.apply(edition);
      }
      judge(bytesPerLane(arrays, uniforms, from, split));
      long end = System.nanoTime();
      int share = ++trials < EAGER_TRIALS ? 0 : trials < HOPEFUL_TRIALS ? 1 : THINNING;
      creditNanos -= share * Math.min(end - start, LONGEST_TRIAL_NANOS);
      start = end;
    }
    scalar.run(arrays, uniforms, split, to);
    creditNanos += Math.min(System.nanoTime() - start, LONGEST_TRIAL_NANOS);
  }

  private void judge(double bytesPerLane) {
    if (isCompiled(bytesPerLane) && bytesPerLane > FLAWLESS_BYTES && edition < MOST_REWRITES) {
      vector = vectorEditions.apply(++edition);
    } else {
      vectorised = isCompiled(bytesPerLane);
    }
  }

  private boolean isCompiled(double bytesPerLane) {
    return bytesPerLane <= COMPILED_BYTES * lines;
  }

  /** Runs the vector code, which allocates nothing if all its vectors stay in registers. */
  private double bytesPerLane(Object[] arrays, long[] uniforms, int from, int to) {
    long before = Processor.allocatedBytes();
    vector.run(arrays, uniforms, from, to);
    return (double) (Processor.allocatedBytes() - before) / Math.max(1, to - from);
  }
}
