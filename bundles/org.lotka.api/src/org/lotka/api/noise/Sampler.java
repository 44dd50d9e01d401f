package org.lotka.api.noise;

/** Draws a noise for one block of {@link Lanes}. Only one thread uses it. Plug-ins implement it. */
public interface Sampler {
  /** Sets one lane's state for a new path at time zero. The other lanes may be at any time. */
  void start(int lane);

  /**
   * Moves every lane on by a step, which may differ from call to call.
   *
   * @return for each lane the noise's integral over the step, which for impulses is the sum of
   *     their areas. Its law should be exact for any step. The array may be reused.
   */
  double[] advance(double step);
}
