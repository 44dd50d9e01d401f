package org.lotka.solver.sde.internal.step;

import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.noise.NoiseFeed;

/** A {@link StepPlan} compiled for one block. */
public final class Stepper {
  private final Kernel[] kernels;
  private double size;

  public Stepper(StepPlan plan, Populations populations, NoiseFeed feed) {
    kernels = plan.compile(populations, feed, () -> size).toArray(Kernel[]::new);
  }

  /** Moves the first so many lanes on with the noise that the feed now holds. */
  public void step(double newSize, int lanes) {
    boolean resized = newSize != size;
    size = newSize;
    for (Kernel kernel : kernels) {
      if (resized) {
        kernel.refresh();
      }
      kernel.runFirst(lanes);
    }
  }
}
