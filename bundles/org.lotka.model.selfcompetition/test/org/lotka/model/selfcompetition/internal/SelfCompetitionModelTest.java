package org.lotka.model.selfcompetition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lotka.analysis.Energy;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Ecosystem;

class SelfCompetitionModelTest {
  private final Ecosystem ecosystem = Ecosystem.of(new SelfCompetitionModel());

  @Test
  void competitionCostsThePredatorAndNotThePrey() {
    double[] equilibrium = ecosystem.with("s", 0.4).coexistence().orElseThrow();
    assertThat(equilibrium).containsExactly(new double[] {1, 0.6}, within(1e-9));
  }

  @Test
  void referenceOrbitsAreThePublishedOnes() {
    Energy energy = Energy.of(Question.about(ecosystem)).orElseThrow();
    assertThat(energy.preyGrowth()).isCloseTo(0.9, within(1e-9));
    assertThat(energy.predatorDeath()).isCloseTo(0.5, within(1e-9));
  }
}
