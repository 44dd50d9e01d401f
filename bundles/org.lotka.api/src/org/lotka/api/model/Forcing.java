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
  public Noise noise(Map<String, Double> parameters) {
    return type.create(settings.bind(parameters));
  }
}
