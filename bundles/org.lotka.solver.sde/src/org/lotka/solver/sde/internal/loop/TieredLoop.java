package org.lotka.solver.sde.internal.loop;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A loop that starts in scalar code and moves to vector code once that is seen to be faster.
 *
 * <p>Vector code is a hundred times slower than scalar code until the JIT has compiled it. So a few
 * lanes of some calls go through it, timed, within a share of the time that the scalar code has
 * had. A small job never pays for it, and a JVM that cannot vectorise it stays scalar. Both give
 * the same bits, so the moment of the change shows in no result.
 */
final class TieredLoop implements Loop {
  /** Scalar time before the first trial: about what it costs to load the vector classes. */
  private static final long PATIENCE_NANOS = 15_000_000;

  /** Lanes after which the JIT has seen enough, and further trials only ask whether it is done. */
  private static final long TRAINING_LANES = 250_000;

  /** A trial that seems to take longer was held up by something else, such as a busy machine. */
  private static final long LONGEST_TRIAL_NANOS = 500_000;

  private static final int TRAINING_SHARE = 1;
  private static final int WAITING_SHARE = 16;
  private static final int TRIAL_LANES = 2 * GRAIN;
  private static final int WINS_NEEDED = 8;

  /** What reading the clock adds to a trial, which for a short body is most of it. */
  private static final long CLOCK_NANOS = 120;

  private final List<Instruction> body;
  private final Loop scalar;
  private final Lock tuning = new ReentrantLock();
  private volatile boolean vectorised;
  private Loop vector = this::compileVectorAndRun;
  private long creditNanos = -PATIENCE_NANOS;
  private double bestScalarNanosPerLane = Double.POSITIVE_INFINITY;
  private long triedLanes;
  private int wins;

  TieredLoop(List<Instruction> body) {
    this.body = body;
    scalar = LoopWriter.compile(body, new ScalarDialect());
  }

  @Override
  public void run(Object[] arrays, long[] uniforms, int from, int to) {
    if (vectorised) {
      vector.run(arrays, uniforms, from, to);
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
    int split = creditNanos > 0 ? from + TRIAL_LANES : from;
    if (split > from) {
      judge(nanosOf(vector, arrays, uniforms, from, split));
    }
    if (split < to) {
      long nanos = nanosOf(scalar, arrays, uniforms, split, to);
      bestScalarNanosPerLane = Math.min(bestScalarNanosPerLane, (double) nanos / (to - split));
      creditNanos += nanos;
    }
  }

  private void judge(long trialNanos) {
    triedLanes += TRIAL_LANES;
    int share = triedLanes < TRAINING_LANES ? TRAINING_SHARE : WAITING_SHARE;
    creditNanos -= share * Math.min(trialNanos, LONGEST_TRIAL_NANOS);
    // A trial is too short to show the full gain, but compiled or not differs by far more than 3.
    double scalarNanos = TRIAL_LANES * bestScalarNanosPerLane;
    wins = trialNanos < 3 * scalarNanos + CLOCK_NANOS ? wins + 1 : 0;
    if (wins >= WINS_NEEDED) {
      vectorised = true;
    }
  }

  private void compileVectorAndRun(Object[] arrays, long[] uniforms, int from, int to) {
    vector = LoopWriter.compile(body, new VectorDialect(body, Processor.vectorBits()));
    vector.run(arrays, uniforms, from, to);
  }

  private static long nanosOf(Loop loop, Object[] arrays, long[] uniforms, int from, int to) {
    long start = System.nanoTime();
    loop.run(arrays, uniforms, from, to);
    return System.nanoTime() - start;
  }
}
