package org.lotka.noise.internal;

import java.util.List;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.osgi.service.component.annotations.Component;

/** The noise type {@code pulses}. */
@Component
public final class PulsesType implements NoiseType {
  private static final Setting<Double> RATE =
      Setting.number("rate", "the mean number of pulses per unit of time", Interval.NON_NEGATIVE);
  private static final Setting<Double> MEAN =
      Setting.number("mean", "the mean area of a pulse; a negative one is a loss", Interval.ANY);
  private static final Setting<Double> SD =
      Setting.number("sd", "the standard deviation of a pulse's area", Interval.NON_NEGATIVE);

  @Override
  public String name() {
    return "pulses";
  }

  @Override
  public String summary() {
    return "Sudden shocks at random times; each multiplies a species by exp(area).";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RATE, MEAN, SD);
  }

  @Override
  public Noise create(Settings settings) {
    return new Pulses(settings.get(RATE), settings.get(MEAN), settings.get(SD));
  }
}
