package org.lotka.stability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lotka.fixtures.Ecosystems.fluxes;
import static org.lotka.fixtures.Ecosystems.habitat;
import static org.lotka.fixtures.Ecosystems.typed;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Ecosystem;
import org.lotka.fixtures.Ecosystems;
import org.lotka.stability.internal.equilibria.Equilibria;
import org.lotka.stability.internal.equilibria.NumericEquilibria;

class EquilibriaTest {
  private static Answers of(Ecosystem ecosystem) {
    return Answers.of(new NumericEquilibria(), ecosystem);
  }

  @Test
  void givesXuQiAndGaosTable() {
    double[][] table = {
      {0.15, 164.3, 72.2}, {0.3, 199.5, 83.4}, {0.6, 349.1, 114.7}, {0.7, 465.5, 120.5}
    };
    for (double[] row : table) {
      Answers found = of(habitat(row[0]));
      assertThat(found.value("coexistence.prey")).isCloseTo(row[1], within(0.05));
      assertThat(found.value("coexistence.predator")).isCloseTo(row[2], within(0.05));
      assertThat(found.texts("type")).containsExactly("stable focus", "saddle", "saddle");
    }
    assertThat(of(habitat(0.3)).value("coexistence.predator")).isCloseTo(83.40788975, within(1e-8));
  }

  @Test
  void namesEachType() {
    assertThat(of(Ecosystems.classic()).texts("type")).containsExactly("centre", "saddle");
    assertThat(of(habitat(0.05)).texts("type")).startsWith("unstable focus");
    assertThat(of(habitat(0.9)).texts("type")).containsExactly("stable node", "saddle");
    assertThat(of(fluxes(-0.1, 0.3)).texts("type")).containsExactly("saddle", "stable focus");
    assertThat(of(typed("x = 1 - x*y/(x + y) - x", "y = y*(x/(x + y) - 0.5)")).value("count"))
        .isEqualTo(2);
    assertThat(of(typed("x = x*(1 - x) - sqrt(x)/10")).texts("type"))
        .containsExactly("unstable node", "stable node", "not smooth");
  }

  @Test
  void findsTheThreeStatesOfTheBudworm() {
    assertThat(of(typed("x = 0.5*x*(1 - x/10) - x^2/(1 + x^2)")).texts("type"))
        .containsExactly("stable node", "unstable node", "stable node", "unstable node");
  }

  /** May and Leonard's three competitors have eigenvalues known in closed form. */
  @Test
  void findsTheEigenvaluesOfThreeSpecies() {
    Answers found =
        of(
            typed(
                "x = x*(1 - x - 0.8*y - 1.3*z)",
                "y = y*(1 - y - 0.8*z - 1.3*x)",
                "z = z*(1 - z - 0.8*x - 1.3*y)"));
    assertThat(found.value("count")).isEqualTo(5);
    assertThat(found.value("coexistence.growth_rate")).isCloseTo(0.05 / 3.1, within(1e-13));
    assertThat(found.value("coexistence.frequency"))
        .isCloseTo(Math.sqrt(3) / 4 / 3.1, within(1e-13));
  }

  @Test
  void saysWhatItLeavesOut() {
    assertThat(of(typed("x = x*(1 - x - y)", "y = y*(1 - x - y)")).warnings())
        .singleElement()
        .asString()
        .contains("continuum");
    String[] many =
        IntStream.range(0, 20)
            .mapToObj(i -> "s" + i + " = s" + i + "*(1 - s" + i + ")")
            .toArray(String[]::new);
    assertThat(of(typed(many)).warnings()).singleElement().asString().contains("lack 3 or more");
    assertThat(new Equilibria().obstacle(Question.about(typed("x = sin(t) - x")))).isPresent();
  }
}
