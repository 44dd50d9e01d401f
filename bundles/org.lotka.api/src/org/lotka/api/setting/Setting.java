package org.lotka.api.setting;

import java.util.List;
import java.util.Optional;

/**
 * One key of a study. A study is checked against its type before any service sees the value.
 *
 * @param meaning a phrase for help and tool tips, which also says what happens when it is unset
 * @param fallback the value that stands in when the key is left out
 */
public record Setting<T>(
    String key, String meaning, ValueType<T> type, Optional<T> fallback, boolean required) {

  public static <T> Setting<T> required(String key, String meaning, ValueType<T> type) {
    return new Setting<>(key, meaning, type, Optional.empty(), true);
  }

  public static <T> Setting<T> optional(String key, String meaning, ValueType<T> type) {
    return new Setting<>(key, meaning, type, Optional.empty(), false);
  }

  /** A required number. */
  public static Setting<Double> number(String key, String meaning, Interval allowed) {
    return required(key, meaning, new ValueType.Real(allowed));
  }

  /** A required word. */
  public static Setting<String> choice(String key, String meaning, String... words) {
    return required(key, meaning, new ValueType.Choice(List.of(words)));
  }

  /** This key with a default. */
  public Setting<T> orElse(T value) {
    return new Setting<>(key, meaning, type, Optional.of(value), false);
  }

  /** This key with no default, free to be left out. */
  public Setting<T> orUnset() {
    return optional(key, meaning, type);
  }
}
