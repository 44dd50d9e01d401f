package org.lotka.noise.internal;

import java.util.List;
import org.lotka.api.noise.Calculus;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.noise.WhiteNoise;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.osgi.service.component.annotations.Component;

/** The noise type {@code white}. */
@Component
public final class WhiteType implements NoiseType {
  private static final Setting<Double> INTENSITY =
      Setting.number(
          "intensity",
          "the variance that the noise's integral gains per unit of time",
          Interval.NON_NEGATIVE);
  private static final Setting<String> CALCULUS =
      Setting.choice(
              "calculus",
              "stratonovich for a fast environment, ito for noise that adds nothing to the mean",
              "stratonovich",
              "ito")
          .orElse("stratonovich");

  @Override
  public String name() {
    return "white";
  }

  @Override
  public String summary() {
    return "Gaussian noise with no memory: the limit of fast, small fluctuations.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(INTENSITY, CALCULUS);
  }

  @Override
  public Noise create(Settings settings) {
    boolean ito = settings.get(CALCULUS).equals("ito");
    return new WhiteNoise(settings.get(INTENSITY), ito ? Calculus.ITO : Calculus.STRATONOVICH);
  }
}
