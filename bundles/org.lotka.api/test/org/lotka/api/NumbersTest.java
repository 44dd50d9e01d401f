package org.lotka.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.01, 0.01",
    "465.4935, 465.5",
    "51347, 51350",
    "2.27219e60, 2.272e60",
    "-4e-31, -4e-31"
  })
  void isBrief(double value, String text) {
    assertThat(Numbers.brief(value)).isEqualTo(text);
  }

  @Test
  void aShareJustShortOfAllIsNotCalledAll() {
    assertThat(Numbers.percent(0.0312)).isEqualTo("3.1%");
    assertThat(Numbers.percent(0.9962)).isEqualTo("99.62%");
    assertThat(Numbers.percent(1)).isEqualTo("100%");
    assertThat(Numbers.percent(2.345)).isEqualTo("230%");
  }

  @Test
  void roundsANumberAsItWouldBeWritten() {
    assertThat(Numbers.toDigits(0.1 + 0.2, 4)).isEqualTo(0.3);
    assertThat(Numbers.toDigits(-62831.85, 2)).isEqualTo(-63000);
    assertThat(Numbers.toDigits(Double.POSITIVE_INFINITY, 2)).isInfinite();
  }
}
