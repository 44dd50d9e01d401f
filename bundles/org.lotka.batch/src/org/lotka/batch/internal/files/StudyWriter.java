package org.lotka.batch.internal.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lotka.algebra.Constant;
import org.lotka.api.setting.GridAxis;
import org.lotka.api.setting.Interval;
import org.lotka.api.setting.Setting;
import org.lotka.api.setting.ValueType;
import org.lotka.study.text.Spelling;
import org.lotka.study.text.TomlText;

/** Writes a study's tables and keys, one after another. */
final class StudyWriter {
  private final StringBuilder text = new StringBuilder();
  private final Map<Path, String> dataNames;

  /** The names are those under which the data files are to be found. */
  StudyWriter(Map<Path, String> dataNames) {
    this.dataNames = dataNames;
  }

  void table(String header) {
    text.append('\n').append(header).append('\n');
  }

  void key(String key, Object value) {
    text.append(TomlText.assignment(key, plain(value))).append('\n');
  }

  void key(Setting<?> setting, Object value) {
    key(setting.key(), typed(setting.type(), value));
  }

  void comment(String line) {
    text.append("# ").append(Spelling.printable(line)).append('\n');
  }

  /** The keys on one line: "paths = 4096, step = 0.01". */
  String inline(Map<String, ?> values) {
    return values.entrySet().stream()
        .map(entry -> TomlText.assignment(entry.getKey(), plain(entry.getValue())))
        .collect(Collectors.joining(", "));
  }

  String text() {
    return text.toString();
  }

  private static Object typed(ValueType<?> type, Object value) {
    if (!(value instanceof GridAxis axis)) {
      return value;
    }
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(type instanceof ValueType.SpeciesAxis ? "species" : "parameter", axis.symbol());
    table.putAll(spacing(axis.from(), axis.to(), axis.points(), axis.logarithmic()));
    return table;
  }

  static Map<String, Object> spacing(double from, double to, int points, boolean logarithmic) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("range", List.of(from, to));
    table.put("points", points);
    table.put("scale", logarithmic ? "log" : "linear");
    return table;
  }

  private Object plain(Object value) {
    if (value instanceof Constant constant) {
      return constant.value();
    }
    if (value instanceof Interval range) {
      return List.of(range.low(), range.high());
    }
    if (value instanceof Path file) {
      return dataNames.getOrDefault(file, file.toString());
    }
    if (value instanceof List<?> list) {
      return list.stream().map(this::plain).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      map.forEach((key, item) -> entries.put(key, plain(item)));
      return entries;
    }
    return value;
  }
}
