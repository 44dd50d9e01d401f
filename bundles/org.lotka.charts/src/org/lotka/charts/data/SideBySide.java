package org.lotka.charts.data;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lotka.api.Numbers;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.MethodResult;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.Quantity;

/**
 * One analysis's numbers as they are set out for reading, with a column for each method.
 *
 * @param methods those that answered at some point of the sweep
 */
public record SideBySide(List<String> methods, List<Row> rows) {
  /** Only this many of a sweep's first points are set out. */
  public static final int MOST_POINTS = 500;

  private static final int USUAL_DIGITS = 5;
  private static final int MOST_DIGITS = 6;
  private static final int ERROR_DIGITS = 2;

  /** One quantity at one point of the sweep. */
  public record Row(
      Map<String, Double> parameters, String quantity, Map<String, Quantity> byMethod) {
    /** Empty if the method does not give the quantity. */
    public String text(String method) {
      return byMethod.containsKey(method) ? SideBySide.text(byMethod.get(method)) : "";
    }
  }

  public static SideBySide of(AnalysisResult analysis) {
    Set<String> methods = new LinkedHashSet<>();
    List<Row> rows = new ArrayList<>();
    for (PointResult point :
        analysis.points().subList(0, Math.min(MOST_POINTS, analysis.points().size()))) {
      Map<String, Map<String, Quantity>> byName = new LinkedHashMap<>();
      for (MethodResult result : point.methods()) {
        for (Quantity quantity :
            result.answer().toOptional().map(Answer::quantities).orElse(List.of())) {
          methods.add(result.method());
          byName
              .computeIfAbsent(quantity.name(), name -> new HashMap<>())
              .put(result.method(), quantity);
        }
      }
      byName.forEach((name, byMethod) -> rows.add(new Row(point.parameters(), name, byMethod)));
    }
    return new SideBySide(List.copyOf(methods), List.copyOf(rows));
  }

  /** With no more digits than its error supports. */
  static String text(Quantity quantity) {
    double value = quantity.value();
    double error = quantity.standardError().orElse(0);
    if (!(error > 0 && Double.isFinite(error) && Double.isFinite(value))) {
      return Numbers.rounded(value, USUAL_DIGITS);
    }
    double last = Math.max(decade(error) + 1 - ERROR_DIGITS, decade(value) + 1 - MOST_DIGITS);
    if (last > 2 || last < -7 || decade(value) >= MOST_DIGITS) {
      int digits = (int) Math.max(1, decade(value) - last + 1);
      return Numbers.rounded(value, digits) + " ± " + Numbers.rounded(error, ERROR_DIGITS);
    }
    // An error below the last digit is rounded up to it, never down to nothing.
    return fixed(value, last) + " ± " + fixed(Math.max(error, Math.pow(10, last)), last);
  }

  private static String fixed(double value, double lastDecade) {
    return BigDecimal.valueOf(value)
        .setScale((int) -lastDecade, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  private static double decade(double value) {
    return Math.floor(Math.log10(Math.abs(value)));
  }
}
