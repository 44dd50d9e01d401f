package org.lotka.workbench.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lotka.api.setting.Interval;

class SliderRangeProperties {
  private static final List<Interval> INTERVALS =
      List.of(
          Interval.ANY,
          Interval.POSITIVE,
          Interval.NON_NEGATIVE,
          Interval.open(0, 1),
          Interval.closed(-3, 2),
          Interval.open(1, Double.POSITIVE_INFINITY),
          Interval.open(Double.NEGATIVE_INFINITY, 0));

  @Property(tries = 300, seed = "4")
  void spansItsValueAndGivesOnlyAllowedOnesInOrder(
      @ForAll @IntRange(min = -9, max = 9) int digit,
      @ForAll @IntRange(min = -6, max = 9) int exponent) {
    double value = digit * Math.pow(10, exponent);
    for (Interval allowed : INTERVALS.stream().filter(each -> each.contains(value)).toList()) {
      SliderRange range = SliderRange.around(value, allowed);
      List<Double> values =
          IntStream.rangeClosed(0, SliderRange.STEPS).mapToObj(range::valueAt).toList();
      assertThat(range.spans(value)).isTrue();
      assertThat(values).isSorted().allMatch(allowed::contains);
      assertThat(range.valueAt(range.positionOf(value)))
          .isCloseTo(value, within((range.high() - range.low()) / 100));
    }
  }
}
