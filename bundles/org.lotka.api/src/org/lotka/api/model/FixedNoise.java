package org.lotka.api.model;

import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Settings;

/** The type of one noise, which has no settings. */
record FixedNoise(Noise noise) implements NoiseType {
  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String summary() {
    return noise.description();
  }

  @Override
  public Noise create(Settings settings) {
    return noise;
  }
}
