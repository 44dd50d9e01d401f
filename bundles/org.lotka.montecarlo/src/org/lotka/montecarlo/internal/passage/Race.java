package org.lotka.montecarlo.internal.passage;

import java.util.Arrays;
import org.lotka.montecarlo.internal.ensemble.Batch;

/** Runs a batch's paths to their ends. As one ends, the next takes over its lane. */
final class Race {
  private static final int STEPS_BETWEEN_CHECKS = 64;
  private static final int IDLE = -1;
  private static final long NEVER = Long.MAX_VALUE;

  private final Batch batch;
  private final double cap;
  private final Results results;
  private final Track track;
  private final FinishLine line;
  private final int[] pathInLane;
  private final long[] deadlines;
  private long steps;
  private long nextDeadline = NEVER;
  private int started;
  private int ended;

  /** Told how each path ended. */
  @FunctionalInterface
  interface Results {
    /** The time is infinite if the path had not arrived by the cap, and NaN if it blew up. */
    void add(int path, double time);
  }

  Race(Batch batch, Track track, double cap, Results results) {
    this.batch = batch;
    this.track = track;
    this.cap = cap;
    this.results = results;
    line = track.line();
    pathInLane = new int[track.lanes().block().lanes()];
    deadlines = new long[pathInLane.length];
  }

  void run() {
    line.widenFully();
    for (int lane = 0; lane < deadlines.length; lane++) {
      refill(lane);
    }
    Runnable step = track.lanes()::step;
    FinishLine.Judge judge = this::end;
    while (ended < batch.paths()) {
      if (steps++ % STEPS_BETWEEN_CHECKS == 0) {
        batch.execution().checkCancelled();
        closeRanks();
      }
      line.step(step, judge);
      if (steps >= nextDeadline) {
        censorOverdue();
      }
    }
  }

  private void end(int lane, double time) {
    results.add(pathInLane[lane], time > cap ? Double.POSITIVE_INFINITY : time);
    ended++;
    refill(lane);
  }

  private void refill(int lane) {
    if (started == batch.paths()) {
      line.ignore(lane);
      pathInLane[lane] = IDLE;
      deadlines[lane] = NEVER;
      return;
    }
    pathInLane[lane] = started;
    track.start(lane, batch.first() + started++);
    deadlines[lane] = (long) (steps + Math.ceil(cap / batch.stepping().step()));
    nextDeadline = Math.min(nextDeadline, deadlines[lane]);
  }

  /** Once no paths are left to start, packs those still running into the first lanes. */
  private void closeRanks() {
    for (int lane = line.activeLanes() - 1; lane >= 0 && started == batch.paths(); lane--) {
      if (pathInLane[lane] == IDLE) {
        line.narrow(lane);
        int last = line.activeLanes();
        pathInLane[lane] = pathInLane[last];
        deadlines[lane] = deadlines[last];
        deadlines[last] = NEVER;
      }
    }
  }

  private void censorOverdue() {
    for (int lane = 0; lane < deadlines.length; lane++) {
      if (deadlines[lane] <= steps) {
        end(lane, Double.POSITIVE_INFINITY);
      }
    }
    nextDeadline = Arrays.stream(deadlines).min().orElse(NEVER);
  }
}
