package org.lotka.api.noise;

/** The sampler of a {@link ColouredNoise}. Plug-ins implement it. */
public interface ColouredSampler extends Sampler {
  /** Each lane's present value, for a parameter that is not linear. The array may be reused. */
  double[] values();
}
