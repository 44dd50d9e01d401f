package org.lotka.api;

import static org.assertj.core.api.Assertions.assertThat;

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
}
