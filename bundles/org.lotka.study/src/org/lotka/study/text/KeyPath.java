package org.lotka.study.text;

import java.util.List;
import java.util.stream.Stream;

/**
 * The place of a value in a study.
 *
 * @param steps keys as strings, and places in a list as integers from 0
 */
public record KeyPath(List<Object> steps) {
  public static final KeyPath ROOT = new KeyPath(List.of());

  public KeyPath {
    steps = List.copyOf(steps);
  }

  /** As in {@code KeyPath.of("noise", 0, "intensity")}. */
  public static KeyPath of(Object... steps) {
    return new KeyPath(List.of(steps));
  }

  public KeyPath then(Object step) {
    return new KeyPath(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  public boolean startsWith(KeyPath other) {
    int size = other.steps.size();
    return size <= steps.size() && steps.subList(0, size).equals(other.steps);
  }

  /** As users write it, counting from 1: {@code noise[1].intensity}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Object step : steps) {
      if (step instanceof Integer index) {
        text.append('[').append(index + 1).append(']');
      } else {
        text.append(text.isEmpty() ? "" : ".").append(Spelling.shortened(step.toString()));
      }
    }
    return text.toString();
  }
}
