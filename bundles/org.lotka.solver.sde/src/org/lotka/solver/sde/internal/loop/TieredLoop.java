package org.lotka.solver.sde.internal.loop;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A loop that starts in scalar code and moves to vector code once the JIT has compiled that.
 *
 * <p>Until then vector code makes an object for each result, and is many times slower than scalar
 * code. So only a few lanes of some calls go through it, for as much time as the scalar code has
 * had, until a trial allocates next to nothing. Unlike a timing, that test holds on a busy machine.
 * A small job never pays for it, and a JVM that cannot vectorise stays scalar. Both kinds of code
 * give the same bits, so the moment of the change shows in no result.
 */
final class TieredLoop implements Loop {
  /** Scalar time before the first trial: about what it costs to load the vector classes. */
  private static final long PATIENCE_NANOS = 15_000_000;

  /** A trial that seems to take longer was held up by something else. */
  private static final long LONGEST_TRIAL_NANOS = 500_000;

  /**
   * The JIT needs a few thousand. After this many it is unlikely to succeed, so trials thin out.
   */
  private static final long HOPEFUL_TRIALS = 50_000;

  private static final int THINNING = 32;
  private static final int TRIAL_LANES = 2 * GRAIN;

  /** Code that is not compiled allocates over 5 bytes for each lane of each line. */
  private static final double TOLERATED_BYTES = 1;

  /** The JIT may discard its work, so one call in so many is a trial again. */
  private static final int CALLS_PER_AUDIT = 256;

  private final List<Instruction> body;
  private final Loop scalar;
  private final Lock tuning = new ReentrantLock();
  private volatile boolean vectorised;
  private Loop vector = this::compileVectorAndRun;
  private long creditNanos = -PATIENCE_NANOS;
  private long failedTrials;

  TieredLoop(List<Instruction> body) {
    this.body = body;
    scalar = LoopWriter.compile(body, new ScalarDialect());
  }

  @Override
  public void run(Object[] arrays, long[] uniforms, int from, int to) {
    if (vectorised) {
      if (ThreadLocalRandom.current().nextInt(CALLS_PER_AUDIT) > 0) {
        vector.run(arrays, uniforms, from, to);
      } else if (!runsCompiled(arrays, uniforms, from, to)) {
        vectorised = false;
      }
    } else if (to - from >= TRIAL_LANES && tuning.tryLock()) {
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
    int split = creditNanos > 0 ? from + TRIAL_LANES : from;
    if (split > from) {
      vectorised = runsCompiled(arrays, uniforms, from, split);
      long end = System.nanoTime();
      int share = failedTrials++ < HOPEFUL_TRIALS ? 1 : THINNING;
      creditNanos -= share * Math.min(end - start, LONGEST_TRIAL_NANOS);
      start = end;
    }
    scalar.run(arrays, uniforms, split, to);
    creditNanos += Math.min(System.nanoTime() - start, LONGEST_TRIAL_NANOS);
  }

  /** Runs the vector code, and tells whether its vectors stayed in registers. */
  private boolean runsCompiled(Object[] arrays, long[] uniforms, int from, int to) {
    long before = Processor.allocatedBytes();
    vector.run(arrays, uniforms, from, to);
    return Processor.allocatedBytes() - before <= TOLERATED_BYTES * body.size() * (to - from);
  }

  private void compileVectorAndRun(Object[] arrays, long[] uniforms, int from, int to) {
    vector = LoopWriter.compile(body, new VectorDialect(body, Processor.vectorBits()));
    vector.run(arrays, uniforms, from, to);
  }
}
