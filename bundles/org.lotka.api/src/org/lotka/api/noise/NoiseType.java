package org.lotka.api.noise;

import org.lotka.api.Contribution;
import org.lotka.api.setting.Settings;

/** The service behind {@code type} in a study's {@code [[noise]]}. Plug-ins implement it. */
public interface NoiseType extends Contribution {
  /** The noise for values that have passed the checks of {@link #settings()}. */
  Noise create(Settings settings);
}
