package org.lotka.api.noise;

/**
 * A train of impulses. Like white noise, it may act only where it enters linearly. Plug-ins
 * implement it.
 */
public non-sealed interface ImpulseNoise extends Noise {
  /** The mean time between impulses. */
  @Override
  double timeScale();

  /** A new sampler for a block of paths. */
  Sampler sampler(Lanes lanes);
}
