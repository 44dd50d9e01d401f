package org.lotka.api.model;

import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Settings;

/**
 * A noise and the place where it acts. On a species x, dx/dt gains x * factor * noise; a parameter
 * p becomes p + factor * noise.
 *
 * @param settings the noise type's, which may hold formulas in the parameters
 */
public record Forcing(String target, Expression factor, NoiseType type, Settings settings) {
  /** A noise that is already made, as for a test or a stand-in, and follows no parameter. */
  public static Forcing of(String target, Expression factor, Noise noise) {
    return new Forcing(target, factor, new FixedNoise(noise), Settings.NONE);
  }

  /** The noise at these values of the parameters. */
  public Noise noise(Map<String, Double> parameters) {
    return type.create(settings.bind(parameters));
  }
}
