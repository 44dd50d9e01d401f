package org.lotka.model.fluxes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lotka.api.model.Ecosystem;

class FluxesModelTest {
  private final Ecosystem ecosystem = Ecosystem.of(new FluxesModel());

  @Test
  void withoutFluxesIsTheClassicModel() {
    double[] equilibrium = ecosystem.coexistence().orElseThrow();
    assertThat(equilibrium).containsExactly(new double[] {1, 1}, within(1e-9));
  }

  @Test
  void equalInflowsGiveTheGoldenSection() {
    double[] equilibrium = ecosystem.with("bx", 1).with("by", 1).coexistence().orElseThrow();
    assertThat(equilibrium)
        .containsExactly(
            new double[] {(Math.sqrt(5) - 1) / 2, (Math.sqrt(5) + 3) / 2}, within(1e-9));
  }
}
