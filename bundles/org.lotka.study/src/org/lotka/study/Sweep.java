package org.lotka.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lotka.api.model.Ecosystem;

/**
 * The full grid of some parameters' values. The last parameter changes fastest. With no parameters
 * it has one point.
 */
public record Sweep(List<Dimension> dimensions) {
  public static final Sweep NONE = new Sweep(List.of());

  /**
   * The values of one parameter, in the study's order.
   *
   * @param logarithmic whether the study spaced them so
   */
  public record Dimension(String parameter, List<Double> values, boolean logarithmic) {
    public Dimension {
      values = List.copyOf(values);
    }
  }

  public Sweep {
    dimensions = List.copyOf(dimensions);
  }

  public List<String> parameters() {
    return dimensions.stream().map(Dimension::parameter).toList();
  }

  public int size() {
    return dimensions.stream()
        .mapToInt(each -> each.values().size())
        .reduce(1, Math::multiplyExact);
  }

  /** The swept parameters' values at a point, counting from 0. */
  public Map<String, Double> point(int index) {
    Map<String, Double> point = new LinkedHashMap<>();
    int stride = size();
    for (Dimension dimension : dimensions) {
      int count = dimension.values().size();
      stride /= count;
      point.put(dimension.parameter(), dimension.values().get(index / stride % count));
    }
    return Collections.unmodifiableMap(point);
  }

  /** The ecosystem at a point. */
  public Ecosystem apply(Ecosystem ecosystem, int index) {
    Ecosystem changed = ecosystem;
    for (Map.Entry<String, Double> value : point(index).entrySet()) {
      changed = changed.with(value.getKey(), value.getValue());
    }
    return changed;
  }
}
