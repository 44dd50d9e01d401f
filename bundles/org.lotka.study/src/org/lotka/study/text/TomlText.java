package org.lotka.study.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * Values as they are written in a study. A value is a {@code String}, {@code Long}, {@code Double}
 * or {@code Boolean}, or a {@code List} or {@code Map} of values.
 */
public final class TomlText {
  private static final int FEWEST_DIGITS = 15;
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private TomlText() {}

  /** The value that was typed into a field or a command. What is no other value is a string. */
  public static Object parse(String typed) {
    KeyPath key = KeyPath.of("value");
    StudyDocument document = StudyDocument.of("value = " + typed.strip());
    boolean single = document.isWellFormed() && document.keys(KeyPath.ROOT).size() == 1;
    return single ? document.get(key).orElseThrow() : typed.strip();
  }

  /** The value on one line. Whatever is not a value is written as a string. */
  public static String of(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number(number) : nonFinite(number);
    }
    if (value instanceof Long || value instanceof Integer || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(TomlText::of).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> assignment(entry.getKey().toString(), entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return string(value.toString());
  }

  /** {@code key = value}. */
  public static String assignment(String key, Object value) {
    return (BARE_KEY.matcher(key).matches() ? key : string(key)) + " = " + of(value);
  }

  /** A finite number with all the digits that reading it back needs, on any version of Java. */
  public static String number(double value) {
    BigDecimal exact = new BigDecimal(value);
    int digits = FEWEST_DIGITS;
    BigDecimal rounded;
    do {
      rounded = exact.round(new MathContext(digits++)).stripTrailingZeros();
    } while (Double.parseDouble(rounded.toString()) != value);
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -5 && exponent < FEWEST_DIGITS
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  static boolean isValue(String text) {
    return !Toml.parse("value = " + text).hasErrors();
  }

  /** The value that a part of the parser's tree stands for. */
  static Object plain(Object parsed) {
    if (parsed instanceof TomlArray array) {
      return array.toList().stream().map(TomlText::plain).toList();
    }
    if (parsed instanceof TomlTable table) {
      Map<String, Object> entries = new LinkedHashMap<>();
      table.keySet().forEach(key -> entries.put(key, plain(table.get(List.of(key)))));
      return Collections.unmodifiableMap(entries);
    }
    return parsed instanceof Number || parsed instanceof Boolean ? parsed : parsed.toString();
  }

  private static String nonFinite(double value) {
    return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }

  private static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    char[] letters = text.toCharArray();
    int copied = 0;
    for (int at = 0; at < letters.length; at++) {
      char letter = letters[at];
      boolean control = Character.isISOControl(letter);
      if (control || letter == '"' || letter == '\\') {
        quoted.append(text, copied, at);
        quoted.append(
            control ? String.format(Locale.ROOT, "\\u%04X", (int) letter) : "\\" + letter);
        copied = at + 1;
      }
    }
    return quoted.append(text.substring(copied)).append('"').toString();
  }
}
