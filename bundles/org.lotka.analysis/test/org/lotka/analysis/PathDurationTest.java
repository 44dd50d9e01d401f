package org.lotka.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lotka.fixtures.Ecosystems.typed;

import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.model.Ecosystem;
import org.lotka.fixtures.Ecosystems;
import org.lotka.fixtures.Forcings;

class PathDurationTest {
  private static final Ecosystem STIFF = typed("x = 1e5*x*(1 - x - y)", "y = y*(x - 0.5)");

  private static double duration(Question question) {
    return PathDuration.of(question, 10, wanted -> wanted).value();
  }

  private static double from(double x, double y, Ecosystem ecosystem) {
    return duration(Question.about(ecosystem).startingWith("x", x).startingWith("y", y));
  }

  @Test
  void speciesOfOnePaceKeepTheirTenCycles() {
    Question question =
        Question.about(Forcings.onAll(Ecosystems.classic(), 0.1)).startingWith("prey", 3);
    assertThat(duration(question)).isEqualTo(Cycles.roundSpan(question, 10));
  }

  @Test
  void theSlowestModeFadesTenTimesOverInAnyUnits() {
    assertThat(duration(Question.about(STIFF))).isEqualTo(20);
    Ecosystem rescaled = typed("x = 1e5*x*(1 - x/1e9 - 1e6*y)", "y = y*(x/1e9 - 0.5)");
    assertThat(duration(Question.about(rescaled))).isEqualTo(20);
  }

  @Test
  void aWideOrbitLastsAsLongAsItsSlowSpeciesNeeds() {
    Ecosystem classic = typed("x = 1e5*x*(1 - y)", "y = y*(x - 1)");
    // The predator falls from 2 to 0.406 at the rate 1, so a lap takes 1.6.
    assertThat(from(1, 2, classic)).isBetween(2 * 1.6, 10 * 1.6);
    assertThat(from(1.1, 1, classic)).isEqualTo(0.2);
  }

  @Test
  void aSlowDeclineShowsWithoutAnEquilibrium() {
    assertThat(from(0.25, 0.5, typed("x = 1e5*x*(1 - x - y)", "y = y*(0.5*x - 1)"))).isEqualTo(10);
  }

  @Test
  void aSpeciesThatWaitsForARareOneIsNotSlow() {
    assertThat(from(1, 1e-6, typed("x = -2*x*y", "y = 2*x*y - y"))).isEqualTo(63);
  }

  @Test
  void whatCostsTooMuchIsCutShortUnlessTheStudyAsksForIt() {
    PathDuration cut = PathDuration.of(Question.about(STIFF), 10, wanted -> 3);
    assertThat(cut).isEqualTo(new PathDuration(3, 20));
    assertThat(cut.shortfall()).isPresent();
    Question given = Question.about(STIFF).with(Simulation.DURATION, 7.0);
    assertThat(PathDuration.of(given, 10, wanted -> 3)).isEqualTo(new PathDuration(7, 7));
  }
}
