package org.lotka.solver.sde.internal.step;

import java.util.List;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.noise.NoiseFeed;

/** A compiled {@link StepPlan}. Impulses come before and after the scheme's step, half and half. */
public final class Stepper {
  private final List<Runnable> earlyJumps;
  private final Kernel kernel;
  private final List<Runnable> lateJumps;
  private double size;

  public Stepper(StepPlan plan, Populations populations, NoiseFeed feed) {
    earlyJumps = plan.compileJumps(populations, feed, 0);
    kernel = plan.compile(populations, feed, () -> size);
    lateJumps = plan.compileJumps(populations, feed, 1);
  }

  /** Moves every lane on with the noise that the feed now holds. */
  public void step(double newSize) {
    if (newSize != size) {
      size = newSize;
      kernel.refresh();
    }
    earlyJumps.forEach(Runnable::run);
    kernel.run();
    lateJumps.forEach(Runnable::run);
  }
}
