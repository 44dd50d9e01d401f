package org.lotka.noise.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lotka.api.noise.Lanes;

/** Each lane's time until its next event. It is negative while an event is overdue. */
final class Countdown {
  private final double[] timesLeft;

  /** Zero in each lane whose finite time has not run out. */
  private final double[] alarms;

  private final double[] silence;

  Countdown(Lanes lanes) {
    timesLeft = lanes.newState();
    alarms = new double[lanes.count()];
    silence = new double[lanes.count()];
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
      double left = timesLeft[lane] - step;
      timesLeft[lane] = left;
      alarms[lane] = left - Math.abs(left);
    }
    for (int lane = nextAlarm(0); lane < alarms.length; lane = nextAlarm(lane + 1)) {
      if (timesLeft[lane] < 0) {
        overdue.accept(lane);
      }
    }
  }

  /** Events are rare, and the JDK compares whole vectors where a loop would look at each lane. */
  private int nextAlarm(int from) {
    int skipped = Arrays.mismatch(alarms, from, alarms.length, silence, from, alarms.length);
    return skipped < 0 ? alarms.length : from + skipped;
  }
}
