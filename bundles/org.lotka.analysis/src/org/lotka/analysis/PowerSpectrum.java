package org.lotka.analysis;

import org.lotka.api.analysis.Analysis;
import org.lotka.api.result.Axis;
import org.lotka.api.result.Figure;
import org.lotka.api.result.Figure.Role;
import org.osgi.service.component.annotations.Component;

/**
 * At which frequencies the populations fluctuate. Frequencies are angular, as {@code
 * coexistence.frequency} is, and a density's integral over all of them, over 2 pi, is the variance.
 */
@Component(service = Analysis.class)
public final class PowerSpectrum implements Analysis {
  public static final String NAME = "spectrum";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "At which frequencies the populations fluctuate.";
  }

  /** The frame for one species' spectral density. */
  public static Figure of(String species) {
    return Figure.of(
        species + "-spectrum",
        "Power spectrum: " + species,
        Role.OTHER,
        Axis.of("angular frequency (radians per unit time)"),
        Axis.of("spectral density").logarithmicIf(true));
  }
}
