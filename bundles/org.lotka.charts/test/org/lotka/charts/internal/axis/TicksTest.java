package org.lotka.charts.internal.axis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lotka.charts.geometry.Scale;

class TicksTest {
  private static List<String> labels(double low, double high, boolean logarithmic) {
    return Ticks.on(new Scale(low, high, logarithmic), 300, tick -> 40).stream()
        .filter(Tick::isMajor)
        .map(tick -> tick.text() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
        .toList();
  }

  @Test
  void linearLabelsAreRoundAndEquallyPrecise() {
    assertThat(labels(-0.1, 0.2, false))
        .containsExactly("−0.10", "−0.05", "0", "0.05", "0.10", "0.15", "0.20");
    assertThat(labels(0, 3.2e-9, false)).startsWith("0", "5×10^−10", "1×10^−9");
  }

  @Test
  void oneDecadeIsLabelledInFull() {
    assertThat(labels(0.005, 0.05, true)).containsExactly("0.005", "0.01", "0.02", "0.05");
  }

  @Test
  void eightyDecadesAreLabelledByRoundPowers() {
    assertThat(labels(1e-80, 3, true))
        .containsExactly("10^−80", "10^−60", "10^−40", "10^−20", "10^0");
  }

  @Property(tries = 500, seed = "1")
  void everyAxisHasTwoLabelsWithinIt(
      @ForAll @DoubleRange(min = -100, max = 100) double power,
      @ForAll @DoubleRange(min = -8, max = 2.2) double logDecades,
      @ForAll boolean logarithmic,
      @ForAll @DoubleRange(min = 0, max = 2000) double length) {
    Scale scale =
        new Scale(Math.pow(10, power), Math.pow(10, power + Math.pow(10, logDecades)), logarithmic);
    List<Tick> labelled =
        Ticks.on(scale, length, tick -> 40).stream().filter(Tick::isMajor).toList();

    assertThat(labelled).hasSizeGreaterThanOrEqualTo(2);
    assertThat(labelled).allMatch(tick -> Math.abs(scale.share(tick.value()) - 0.5) < 0.5001);
    assertThat(labelled)
        .extracting(tick -> tick.text() + "^" + tick.exponent())
        .doesNotHaveDuplicates();
  }
}
