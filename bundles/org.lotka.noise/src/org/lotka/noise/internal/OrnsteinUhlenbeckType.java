package org.lotka.noise.internal;

import java.util.List;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.osgi.service.component.annotations.Component;

/** The noise type {@code ornstein-uhlenbeck}. */
@Component
public final class OrnsteinUhlenbeckType implements NoiseType {
  private static final Setting<Double> SD =
      Setting.number("sd", "the standard deviation of the noise", Interval.NON_NEGATIVE);
  private static final Setting<Double> CORRELATION_TIME =
      Setting.number(
          "correlation_time",
          "the time in which its correlation falls by a factor e",
          Interval.POSITIVE);

  @Override
  public String name() {
    return "ornstein-uhlenbeck";
  }

  @Override
  public String summary() {
    return "Gaussian noise whose memory fades exponentially, also called red noise.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SD, CORRELATION_TIME);
  }

  @Override
  public Noise create(Settings settings) {
    return new OrnsteinUhlenbeck(settings.get(SD), settings.get(CORRELATION_TIME));
  }
}
