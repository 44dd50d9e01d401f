package org.lotka.api.noise;

/**
 * Noise with a finite value at each instant. It may act on any parameter. Plug-ins implement it.
 */
public non-sealed interface ColouredNoise extends Noise {

  /** A new sampler for a block of paths. */
  ColouredSampler sampler(Lanes lanes);
}
