package org.lotka.model.dimentberg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lotka.api.model.Ecosystem;

class DimentbergModelTest {
  private final Ecosystem ecosystem = Ecosystem.of(new DimentbergModel());

  @Test
  void coexistsAtTheMeansOfEquation7() {
    double[] equilibrium =
        ecosystem.with("alpha", 0.25).with("m", 4).with("gamma", 0.06).coexistence().orElseThrow();
    assertThat(equilibrium).containsExactly(new double[] {4, 0.01}, within(1e-9));
  }
}
