package org.lotka.solver.sde.internal.noise;

import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Value;

/** One noise's draws for the present step, whole or in two halves. */
sealed interface Channel permits WhiteChannel, SampledChannel {
  /** Into how many parts the step is divided: one or two. */
  int parts();

  /** The noise's integral over one part of a step of the given size. */
  Value increment(Graph graph, int part, Value step);

  /**
   * Takes one half of its step from a channel of the same noise that has just drawn a half step.
   *
   * @param half 0 for the first, which comes first, and 1 for the second
   */
  void gather(Channel finer, int half, int lanes);
}
