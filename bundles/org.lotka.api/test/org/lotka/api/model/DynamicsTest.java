package org.lotka.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lotka.fixtures.Forcings.ito;
import static org.lotka.fixtures.Forcings.white;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lotka.algebra.Expression;
import org.lotka.api.noise.Calculus;
import org.lotka.fixtures.Ecosystems;

class DynamicsTest {
  private static void assertValue(Expression expression, double x, double expected) {
    assertThat(expression.evaluate(Map.of("x", x))).isCloseTo(expected, within(1e-12));
  }

  @Test
  void onlyASpeciesThatCannotReachZeroIsKeptAsALogarithm() {
    Dynamics dynamics = Dynamics.of(Ecosystems.fluxes(0, 0.3));
    assertThat(dynamics.isLogarithmic(0)).isTrue();
    assertThat(dynamics.isLogarithmic(1)).isFalse();
    assertThat(Dynamics.of(Ecosystems.fluxes(0, 0).with(white("bx", 1))).isLogarithmic(0))
        .isFalse();
  }

  @Test
  void geometricBrownianMotionHasItsTextbookDrifts() {
    Ecosystem growth = Ecosystems.typed("x = 2*x");
    Ecosystem physical = growth.with(white("x", 0.5));
    Ecosystem unbiased = growth.with(ito("x", "1", 0.5));
    assertValue(Dynamics.of(physical).drift(Calculus.ITO).get(0), 3, 2);
    assertValue(Dynamics.of(unbiased).drift(Calculus.ITO).get(0), 3, 1.75);
    assertValue(Dynamics.inDensities(physical).drift(Calculus.ITO).get(0), 3, 6.75);
    assertValue(Dynamics.inDensities(unbiased).drift(Calculus.STRATONOVICH).get(0), 3, 5.25);
  }

  @Test
  void squareRootNoiseHasValuesAtZero() {
    Ecosystem births = Ecosystems.typed("x = 0").with(ito("x", "sqrt(2/x)", 1));
    assertValue(Dynamics.of(births).response(0).get(0), 0, 0);
    assertValue(Dynamics.of(births).drift(Calculus.STRATONOVICH).get(0), 0, -0.5);
    assertValue(Dynamics.inLogarithms(births).drift(Calculus.ITO).get(0), 4, -0.25);
    assertValue(Dynamics.inLogarithms(births).drift(Calculus.STRATONOVICH).get(0), 4, -0.125);
  }

  @Test
  void aSilentNoiseIsLeftOut() {
    assertThat(Dynamics.of(Ecosystems.classic().with(white("prey", 0))).noises()).isEmpty();
  }

  @Test
  void whiteNoiseMustEnterLinearly() {
    assertThat(Ecosystems.habitat(0.5).with(white("d", 1)).entersLinearly(0)).isTrue();
    assertThat(Ecosystems.habitat(0.5).with(white("h", 1)).entersLinearly(0)).isFalse();
    Ecosystem product = Ecosystems.dimentberg().with(white("k", 1)).with(white("beta", 1));
    assertThat(product.entersLinearly(0)).isFalse();
  }
}
