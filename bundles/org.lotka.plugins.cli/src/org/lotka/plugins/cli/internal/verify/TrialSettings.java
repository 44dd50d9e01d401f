package org.lotka.plugins.cli.internal.verify;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.lotka.api.Finding;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;
import org.lotka.api.setting.ValueType;

/** Values with which to try a noise type. */
final class TrialSettings {
  /** Neither 1 nor equal, as those would hide a missing square or two keys mixed up. */
  private static final double[] ODD_NUMBERS = {0.7, 0.13, 0.19, 0.29, 0.43};

  private TrialSettings() {}

  static Finding<Settings> of(List<Setting<?>> keys, Map<String, Double> given) {
    Settings settings = Settings.NONE;
    for (int i = 0; i < keys.size(); i++) {
      Setting<?> key = keys.get(i);
      if (key.type() instanceof ValueType.Real real) {
        // A default of zero switches something off, which would then go untried.
        boolean needsValue =
            key.required() || key.fallback().filter(Double.valueOf(0)::equals).isPresent();
        if (needsValue || given.containsKey(key.key())) {
          double value = given.getOrDefault(key.key(), within(real.allowed(), i));
          settings = with(settings, key, real, value);
        }
      } else if (key.required()) {
        if (key.type() instanceof ValueType.Choice choice) {
          settings = with(settings, key, choice, choice.words().get(0));
        } else if (key.type() instanceof ValueType.Whole whole) {
          settings = with(settings, key, whole, Math.max(whole.least(), Math.min(3, whole.most())));
        } else if (key.type() instanceof ValueType.Flag flag) {
          settings = with(settings, key, flag, true);
        } else {
          return Finding.missing("no value can be made up for its key " + key.key());
        }
      }
    }
    return Finding.of(settings);
  }

  private static <T> Settings with(Settings settings, Setting<?> key, ValueType<T> type, T value) {
    return settings.with(Setting.required(key.key(), key.meaning(), type), value);
  }

  private static double within(Interval allowed, int position) {
    double odd = ODD_NUMBERS[position % ODD_NUMBERS.length];
    double between = allowed.low() + odd * (allowed.high() - allowed.low());
    return DoubleStream.of(odd, between, allowed.low() + odd, allowed.high() - odd)
        .filter(allowed::contains)
        .findFirst()
        .orElseThrow();
  }
}
