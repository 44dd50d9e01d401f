package org.lotka.api.noise;

/** Noise with a finite value at each instant. It may act on any parameter. */
public non-sealed interface ColouredNoise extends Noise {
  /** The time over which it changes markedly. */
  double timeScale();

  /** A new sampler for a block of paths. */
  ColouredSampler sampler(Lanes lanes);
}
