package org.lotka.model.habitat.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lotka.analysis.Energy;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Ecosystem;

class HabitatModelTest {
  private final Ecosystem ecosystem = Ecosystem.of(new HabitatModel());

  @Test
  void reproducesTheTableOfEquilibria() {
    double[][] rows = {
      {0.15, 164.3, 72.2}, {0.3, 199.5, 83.4}, {0.6, 349.1, 114.7}, {0.7, 465.5, 120.5}
    };
    for (double[] row : rows) {
      assertThat(ecosystem.with("n", row[0]).coexistence().orElseThrow())
          .containsExactly(new double[] {row[1], row[2]}, within(0.05));
    }
  }

  @Test
  void referenceOrbitsAreThePublishedOnes() {
    Energy energy = Energy.of(Question.about(ecosystem)).orElseThrow();
    assertThat(energy.preyGrowth())
        .isCloseTo(2.65 * (1 - 1.06 / (0.045 * 0.4 * (0.215 - 0.0437 * 1.06)) / 898), within(1e-9));
    assertThat(energy.predatorDeath()).isCloseTo(1.06, within(1e-9));
  }
}
