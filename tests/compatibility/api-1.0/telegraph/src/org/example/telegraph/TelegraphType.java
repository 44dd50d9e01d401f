package org.example.telegraph;

import java.util.List;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.NoiseType;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;

/** What a study may write for telegraph noise. Checks, help and forms come from the settings. */
public final class TelegraphType implements NoiseType {
  private static final Setting<Double> AMPLITUDE =
      Setting.number("amplitude", "the size of the noise in either regime", Interval.NON_NEGATIVE);
  private static final Setting<Double> RATE =
      Setting.number("rate", "the mean number of switches in unit time", Interval.POSITIVE);

  @Override
  public String name() {
    return "telegraph";
  }

  @Override
  public String summary() {
    return "Switches at random between a good regime and a bad one.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(AMPLITUDE, RATE);
  }

  @Override
  public Noise create(Settings settings) {
    return new Telegraph(settings.get(AMPLITUDE), settings.get(RATE));
  }
}
