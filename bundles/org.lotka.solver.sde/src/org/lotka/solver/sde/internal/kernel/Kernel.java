package org.lotka.solver.sde.internal.kernel;

import java.util.List;

/** A compiled {@link Graph}, bound to its arrays. It belongs to one thread. */
public final class Kernel {
  private final Pass[] passes;
  private final int lanes;

  Kernel(List<Pass> passes, int lanes) {
    this.passes = passes.toArray(Pass[]::new);
    this.lanes = lanes;
  }

  public void run() {
    for (Pass pass : passes) {
      pass.run(lanes);
    }
  }

  /** Reads the graph's variables again. */
  public void refresh() {
    for (Pass pass : passes) {
      pass.refresh();
    }
  }
}
