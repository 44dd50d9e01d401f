package org.lotka.noise.internal;

import java.util.List;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.osgi.service.component.annotations.Component;

/** The noise type {@code seasonal}. */
@Component
public final class SeasonalType implements NoiseType {
  private static final Setting<Double> AMPLITUDE =
      Setting.number(
          "amplitude", "the height of the sinusoid; a negative one falls first", Interval.ANY);
  private static final Setting<Double> PERIOD =
      Setting.number("period", "the length of one cycle", Interval.POSITIVE);
  private static final Setting<Double> PHASE_DIFFUSION =
      Setting.number(
              "phase_diffusion",
              "the variance that the phase gains per unit of time",
              Interval.NON_NEGATIVE)
          .orElse(0.0);

  @Override
  public String name() {
    return "seasonal";
  }

  @Override
  public String summary() {
    return "A sinusoid whose phase may wander.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(AMPLITUDE, PERIOD, PHASE_DIFFUSION);
  }

  @Override
  public Noise create(Settings settings) {
    return new Seasonal(
        settings.get(AMPLITUDE), settings.get(PERIOD), settings.get(PHASE_DIFFUSION));
  }
}
