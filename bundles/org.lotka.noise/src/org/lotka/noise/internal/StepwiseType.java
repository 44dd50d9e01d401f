package org.lotka.noise.internal;

import java.util.List;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.osgi.service.component.annotations.Component;

/** The noise type {@code stepwise}. */
@Component
public final class StepwiseType implements NoiseType {
  private static final Setting<Double> INTENSITY =
      Setting.number(
          "intensity",
          "that of the white noise which it becomes as the hold shrinks",
          Interval.NON_NEGATIVE);
  private static final Setting<Double> HOLD =
      Setting.number("hold", "the time for which each level lasts", Interval.POSITIVE);

  @Override
  public String name() {
    return "stepwise";
  }

  @Override
  public String summary() {
    return "A uniform random level that is held for a fixed time and then drawn anew.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(INTENSITY, HOLD);
  }

  @Override
  public Noise create(Settings settings) {
    return new Stepwise(settings.get(INTENSITY), settings.get(HOLD));
  }
}
