package org.lotka.montecarlo.internal.passage;

import java.util.List;
import org.lotka.montecarlo.internal.ensemble.Lanes;
import org.lotka.montecarlo.internal.ensemble.Stepping;

/** Lanes with a finish line across them. */
public record Track(Lanes lanes, FinishLine line) {
  public static Track of(Stepping stepping, int width, List<Barrier> barriers) {
    Lanes lanes = stepping.lanes(width, List.of());
    return new Track(lanes, new FinishLine(lanes.block(), stepping, barriers));
  }

  /** Starts a path in a lane, and watches for its arrival. */
  public void start(int lane, long path) {
    lanes.start(lane, path);
    line.watch(lane, path);
  }
}
