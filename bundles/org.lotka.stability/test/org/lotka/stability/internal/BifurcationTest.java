package org.lotka.stability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lotka.fixtures.Ecosystems.fluxes;
import static org.lotka.fixtures.Ecosystems.habitat;
import static org.lotka.fixtures.Ecosystems.typed;

import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.result.Shape;
import org.lotka.api.setting.Interval;
import org.lotka.fixtures.Ecosystems;
import org.lotka.stability.internal.bifurcation.Bifurcation;

class BifurcationTest {
  @Test
  void findsTheHabitatThresholdsToFullPrecision() {
    Answers found = Answers.bifurcation(habitat(0.3), "n", 0.01, 0.99);
    double gain = 0.045 * 898 * (0.215 - 0.0437 * 1.06);
    assertThat(found.names()).containsExactly("hopf", "transcritical");
    assertThat(found.value("hopf"))
        .isCloseTo(1 - (0.215 + 0.0437 * 1.06) / (0.0437 * gain), within(1e-13));
    assertThat(found.value("transcritical")).isCloseTo(1 - 1.06 / gain, within(1e-13));
  }

  /** Hopf's normal form about (2, 2), whose cycle has the radius sqrt(m). */
  @Test
  void measuresTheLimitCycle() {
    String growth = "(m - (x - 2)^2 - (y - 2)^2)";
    Ecosystem hopf =
        typed("x = (x - 2)*" + growth + " - (y - 2)", "y = (y - 2)*" + growth + " + x - 2")
            .with("m", 0);
    Answers found = Answers.bifurcation(hopf, "m", -0.2, 0.6);
    assertThat(found.value("hopf")).isCloseTo(0, within(1e-13));
    Shape.Line top = found.shapes("y-bifurcation", "cycle's range", Shape.Line.class).get(0);
    for (int i = 0; i < top.x().length; i++) {
      if (top.x()[i] < -1e-9) {
        assertThat(top.y()[i]).isNaN();
      } else if (top.x()[i] > 1e-9) {
        assertThat(top.y()[i]).isCloseTo(2 + Math.sqrt(top.x()[i]), within(1e-5));
      }
    }
  }

  @Test
  void findsAFoldWhetherOrNotTheGridHitsIt() {
    Ecosystem harvest = typed("x = x*(1 - x) - h").with("h", 0.1);
    for (double to : new double[] {0.5, 0.4321}) {
      Answers found = Answers.bifurcation(harvest, "h", 0, to);
      assertThat(found.names()).containsExactly("fold");
      assertThat(found.value("fold")).isCloseTo(0.25, within(1e-13));
    }
  }

  @Test
  void findsBothFoldsOfAHysteresis() {
    Answers found =
        Answers.bifurcation(typed("x = r + 3*(x - 5) - (x - 5)^3").with("r", 0), "r", -3.1, 3);
    assertThat(found.names()).containsExactly("fold", "fold.2");
    assertThat(found.value("fold")).isCloseTo(-2, within(1e-11));
    assertThat(found.value("fold.2")).isCloseTo(2, within(1e-11));
  }

  @Test
  void findsTheFoldAndHopfPointOfTheFluxes() {
    Answers found = Answers.bifurcation(fluxes(-0.1, 0), "by", -0.5, 1);
    assertThat(found.names()).containsExactly("hopf", "fold");
    assertThat(found.value("hopf")).isCloseTo(0.1, within(1e-13));
    assertThat(found.value("fold")).isCloseTo(1.1 - 2 * Math.sqrt(0.1), within(1e-13));
  }

  @Test
  void findsBranchesThatCrossAwayFromZero() {
    for (double to : new double[] {0.5, 0.4321}) {
      Answers found =
          Answers.bifurcation(typed("x = (x - 1)*(r - (x - 1))").with("r", 0), "r", -0.5, to);
      assertThat(found.names()).containsExactly("transcritical");
      assertThat(found.value("transcritical")).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void findsEachInvasionOfAChain() {
    Ecosystem chain =
        typed(
                "grass = grass*(1 - grass/K - hare)",
                "hare = hare*(grass - 0.2 - 0.5*lynx)",
                "lynx = lynx*(0.5*hare - 0.1)")
            .with("K", 1);
    Answers found = Answers.bifurcation(chain, "K", 1e-3, 1e3);
    assertThat(found.names()).containsExactly("transcritical", "transcritical.2");
    assertThat(found.value("transcritical")).isCloseTo(0.2, within(1e-13));
    assertThat(found.value("transcritical.2")).isCloseTo(0.25, within(1e-13));
  }

  @Test
  void takesNeitherACentreNorAPoleNorAKinkForAThreshold() {
    assertThat(Answers.bifurcation(Ecosystems.classic(), "a", 0.1, 3).names()).isEmpty();
    assertThat(Answers.bifurcation(typed("x = (1 - x)/r").with("r", 1), "r", -1, 1.1).names())
        .isEmpty();
    assertThat(Answers.bifurcation(typed("x = (1 - x)*sign(r)").with("r", 1), "r", -1, 1.1).names())
        .isEmpty();
  }

  @Test
  void refusesAParameterThatMovesNothing() {
    Question question =
        Question.about(habitat(0.3).with("D", 0.1))
            .with(Bifurcation.PARAMETER, "D")
            .with(Bifurcation.RANGE, Interval.closed(0, 1));
    assertThat(new Bifurcation().mistakes(question)).hasSize(1);
  }
}
