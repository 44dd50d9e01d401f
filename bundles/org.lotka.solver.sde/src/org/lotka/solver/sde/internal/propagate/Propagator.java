package org.lotka.solver.sde.internal.propagate;

import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;
import org.lotka.solver.sde.internal.step.PathStates;

/** Carries the paths of one block forward in time. */
public interface Propagator {
  PathStates states();

  /**
   * A coarse one feels the noise that a plain one would draw in two half steps, and its sub-steps
   * are twice as long too. No path may be on its way.
   */
  void setCoarse(boolean coarse);

  /** Completes the start of a path whose densities and clock have been set. */
  void start(int lane);

  /** Moves the first so many lanes on by a positive time. */
  void step(double size, int lanes);

  /** From now on every step is watched for arrivals in a target. */
  BrownianBridgeDetector watchFor(BrownianBridgeDetector.Target target);

  /** What a path remembers beyond the arrays of its lanes. */
  default double[] savePast(int lane) {
    return new double[0];
  }

  default void loadPast(int lane, double[] past) {}
}
