package org.lotka.noise.internal;

import java.util.function.IntConsumer;
import org.lotka.api.noise.Lanes;

/** Each lane's time until its next event. It is negative while an event is overdue. */
final class Countdown {
  private final double[] timesLeft;

  Countdown(Lanes lanes) {
    timesLeft = lanes.newState();
  }

  double timeLeft(int lane) {
    return timesLeft[lane];
  }

  void set(int lane, double timeLeft) {
    timesLeft[lane] = timeLeft;
  }

  /** Lets a step pass, and hands over each lane whose event fell within it. */
  void elapse(double step, IntConsumer overdue) {
    for (int lane = 0; lane < timesLeft.length; lane++) {
      timesLeft[lane] -= step;
    }
    for (int lane = nextOverdue(0); lane < timesLeft.length; lane = nextOverdue(lane + 1)) {
      overdue.accept(lane);
    }
  }

  /** Events are rare, and a loop with no call in it is several times faster to search with. */
  private int nextOverdue(int from) {
    for (int lane = from; lane < timesLeft.length; lane++) {
      if (timesLeft[lane] < 0) {
        return lane;
      }
    }
    return timesLeft.length;
  }
}
