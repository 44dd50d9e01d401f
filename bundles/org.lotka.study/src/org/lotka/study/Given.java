package org.lotka.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lotka.algebra.Expression;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.Settings;

/**
 * A checked value for a key.
 *
 * @param value of the setting's type, but with an {@link Expression} for a number that follows the
 *     parameters, also within a map or a list
 */
public record Given(Setting<?> setting, Object value) {
  /** The settings for these values of the parameters. */
  public static Settings bind(List<Given> values, Map<String, Double> parameters) {
    Settings settings = Settings.NONE;
    for (Given given : values) {
      settings = with(settings, given.setting, evaluated(given.value, parameters));
    }
    return settings;
  }

  /** The settings with their formulas kept, as a noise's are. */
  public static Settings unbound(List<Given> values, Map<String, Double> parameters) {
    Settings settings = Settings.NONE;
    for (Given given : values) {
      Object value =
          given.value instanceof Expression ? given.value : evaluated(given.value, parameters);
      settings = with(settings, given.setting, value);
    }
    return settings;
  }

  @SuppressWarnings("unchecked") // The value was read according to the setting's type.
  private static <T> Settings with(Settings settings, Setting<T> setting, Object value) {
    return settings.with(setting, (T) value);
  }

  private static Object evaluated(Object value, Map<String, Double> parameters) {
    if (value instanceof Expression formula) {
      return formula.evaluate(parameters);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> evaluated(item, parameters)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> numbers = new LinkedHashMap<>();
      map.forEach((key, item) -> numbers.put(key, evaluated(item, parameters)));
      return Collections.unmodifiableMap(numbers);
    }
    return value;
  }
}
