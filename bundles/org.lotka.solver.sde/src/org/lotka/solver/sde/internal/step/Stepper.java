package org.lotka.solver.sde.internal.step;

import java.util.List;
import java.util.function.IntConsumer;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.noise.NoiseFeed;

/** A compiled {@link StepPlan}. Impulses come before and after the scheme's step, half and half. */
public final class Stepper {
  private final List<IntConsumer> earlyJumps;
  private final Kernel kernel;
  private final List<IntConsumer> lateJumps;
  private double size;

  public Stepper(StepPlan plan, Populations populations, NoiseFeed feed) {
    earlyJumps = plan.compileJumps(populations, feed, 0);
    kernel = plan.compile(populations, feed, () -> size);
    lateJumps = plan.compileJumps(populations, feed, 1);
  }

  /** Moves the first so many lanes on with the noise that the feed now holds. */
  public void step(double newSize, int lanes) {
    if (newSize != size) {
      size = newSize;
      kernel.refresh();
    }
    for (IntConsumer jump : earlyJumps) {
      jump.accept(lanes);
    }
    kernel.runFirst(lanes);
    for (IntConsumer jump : lateJumps) {
      jump.accept(lanes);
    }
  }
}
