package org.lotka.model.classic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lotka.api.model.Ecosystem;

class ClassicModelTest {
  private final Ecosystem ecosystem = Ecosystem.of(new ClassicModel());

  @Test
  void coexistsWhereBothRatesVanish() {
    double[] equilibrium = ecosystem.with("b", 2).with("f", 0.1).coexistence().orElseThrow();
    assertThat(equilibrium).containsExactly(new double[] {5, 0.45}, within(1e-9));
  }
}
