package org.lotka.study.internal.present;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lotka.api.result.Axis;
import org.lotka.study.Sweep;

/**
 * How a sweep lies in a figure: its first parameter along the axis, and a curve for each
 * combination of the others. A parameter with a single value plays no part.
 */
final class SweepLayout {
  private static final double WIDE_RATIO = 20;

  private final Sweep.Dimension along;
  private final Sweep others;
  private final int[] order;

  SweepLayout(Sweep sweep) {
    List<Sweep.Dimension> varying =
        sweep.dimensions().stream().filter(each -> each.values().size() > 1).toList();
    along = varying.get(0);
    others = new Sweep(varying.subList(1, varying.size()));
    order = risingOrder(along);
  }

  Sweep.Dimension along() {
    return along;
  }

  Sweep others() {
    return others;
  }

  /** The values of one curve, in the rising order of the parameter. */
  double[] curve(double[] byPoint, int curve) {
    int curves = others.size();
    return IntStream.of(order).mapToDouble(place -> byPoint[place * curves + curve]).toArray();
  }

  /** The values over the plane of two parameters, both rising. */
  double[][] plane(double[] byPoint) {
    int[] second = risingOrder(others.dimensions().get(0));
    return IntStream.of(order)
        .mapToObj(
            i -> IntStream.of(second).mapToDouble(j -> byPoint[i * second.length + j]).toArray())
        .toArray(double[][]::new);
  }

  static double[] rising(Sweep.Dimension dimension) {
    return dimension.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  /**
   * Logarithmic if the study says so, or lists values that are evenly spaced only on such a scale.
   */
  static Axis axis(Sweep.Dimension dimension) {
    double[] values = rising(dimension);
    double low = values[0];
    double high = values[values.length - 1];
    double middle = (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    boolean geometric =
        low > 0
            && high >= WIDE_RATIO * low
            && middle < (Math.sqrt(low * high) + (low + high) / 2) / 2;
    return Axis.parameter(dimension.parameter())
        .logarithmicIf(dimension.logarithmic() || geometric);
  }

  private static int[] risingOrder(Sweep.Dimension dimension) {
    return IntStream.range(0, dimension.values().size())
        .boxed()
        .sorted(Comparator.comparing(dimension.values()::get))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
