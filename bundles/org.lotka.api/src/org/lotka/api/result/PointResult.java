package org.lotka.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lotka.api.Numbers;

/**
 * One analysis at one point of a sweep.
 *
 * @param parameters the swept parameters' values
 * @param obstacle why the question has no answer here, if it has none
 * @param notes what the comparison of the methods shows
 */
public record PointResult(
    Map<String, Double> parameters,
    Optional<String> obstacle,
    List<MethodResult> methods,
    List<Note> notes) {
  private static final int DIGITS = 6;

  /** A point of a sweep in words: "n = 0.3, D = 0.01". */
  public static String label(Map<String, Double> parameters) {
    return parameters.entrySet().stream()
        .map(each -> each.getKey() + " = " + label(each.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** One swept value, with digits enough to tell it from its neighbours. */
  public static String label(double value) {
    return Numbers.rounded(value, DIGITS);
  }
}
