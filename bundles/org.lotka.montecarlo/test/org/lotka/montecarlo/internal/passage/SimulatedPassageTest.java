package org.lotka.montecarlo.internal.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lotka.montecarlo.internal.KnownAnswers.SCHEMES;
import static org.lotka.montecarlo.internal.KnownAnswers.SELF_COMPETITION;
import static org.lotka.montecarlo.internal.KnownAnswers.ask;
import static org.lotka.montecarlo.internal.KnownAnswers.assertEstimates;
import static org.lotka.montecarlo.internal.KnownAnswers.below;
import static org.lotka.montecarlo.internal.KnownAnswers.logistic;
import static org.lotka.montecarlo.internal.KnownAnswers.sized;
import static org.lotka.montecarlo.internal.KnownAnswers.value;
import static org.lotka.montecarlo.internal.KnownAnswers.warnings;

import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.lotka.api.analysis.Method;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.analysis.Verdict;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Quantity;
import org.lotka.api.standard.FirstPassage;
import org.lotka.fixtures.Ecosystems;
import org.lotka.fixtures.Forcings;
import org.lotka.noise.internal.OrnsteinUhlenbeck;

class SimulatedPassageTest {
  private static final Ecosystem SINKING =
      Ecosystems.typed("x = -0.5*x").with(Forcings.white("x", 1));

  private final Method method = new SimulatedPassage(SCHEMES);

  @Test
  void countsCrossingsBetweenSteps() {
    // The logarithm is a Brownian motion with drift, so the time is inverse Gaussian.
    Question question =
        below(SINKING, Math.exp(-3)).startingWith("x", 1).with(FirstPassage.HORIZON, 4.0);

    Answer answer = ask(method, sized(question, 40_000, 0.25, 1000));

    NormalDistribution normal = new NormalDistribution();
    assertEstimates(answer, FirstPassage.MEAN_TIME, 6, 0.005);
    assertEstimates(
        answer,
        FirstPassage.PROBABILITY,
        normal.cumulativeProbability(-0.5) + Math.exp(3) * normal.cumulativeProbability(-2.5),
        0.01);
    // That law, with a mean of 6 and a shape of 9, reaches a half at 4.5523.
    assertEstimates(answer, FirstPassage.MEDIAN_TIME, 4.5523, 0.008);
    assertThat(value(answer, FirstPassage.CENSORED)).isZero();
  }

  @Test
  void agreesWithTheBackwardEquation() {
    Answer answer = ask(method, below(SELF_COMPETITION, 0.3).with(Simulation.PRECISION, 0.03));

    // The backward Kolmogorov equation, solved on a grid, gives 281.777.
    assertEstimates(answer, FirstPassage.MEAN_TIME, 281.777, 0.03);
    assertThat(warnings(answer)).isEmpty();
  }

  @Test
  void aShortStepThatStillBiasesTheTimeDrawsAWarning() {
    // Euler's steps feed the cycles, which so reach the level sooner.
    Question question = below(SELF_COMPETITION, 0.45).with(Simulation.SCHEME, "euler-maruyama");

    assertThat(warnings(ask(method, sized(question, 4096, 0.04, 10_000))))
        .anyMatch(text -> text.startsWith("Halving the step of 0.04 raises mean_time"));
  }

  @Test
  void refinesAStepAtWhichNearlyEveryPathWronglyBeatsTheHorizon() {
    Ecosystem harvested =
        Ecosystems.typed(
                "x = 0.593*x*(2/(1 + x/800) - 1) - 1.4614*x^2/(743^2 + x^2)*y - 0.142*x*(1 + sign(x - 462))",
                "y = y*(2.022863*x^2/(743^2 + x^2) - 0.634)")
            .with(Forcings.of("x", "1", new OrnsteinUhlenbeck(0.0261, 3.06)));
    Question question =
        Question.about(harvested)
            .startingWith("x", 502)
            .startingWith("y", 149)
            .with(FirstPassage.BELOW, Map.of("y", 36.88))
            .with(FirstPassage.HORIZON, 20.0)
            .with(Simulation.PRECISION, 0.05);

    // The census's own simulation gives 0.107 at its seed 307; steps of 0.05 and 0.1 give 0.99.
    assertThat(value(ask(method, question), FirstPassage.PROBABILITY)).isBetween(0.06, 0.15);
  }

  @Test
  void leavesAnIntervalByEitherEnd() {
    Ecosystem walk = Ecosystems.typed("x = 0").with(Forcings.white("x", 1));
    Question question =
        below(walk, Math.exp(-1))
            .startingWith("x", 1)
            .with(FirstPassage.ABOVE, Map.of("x", Math.exp(2)));

    assertEstimates(
        ask(method, question.with(Simulation.PRECISION, 0.01)), FirstPassage.MEAN_TIME, 2, 0.01);
  }

  @Test
  void theEnergyReachesItsLevelAsDynkinsFormulaSays() {
    // Under Ito noise the mean energy grows at (cD + aD)/2 = 0.014, up to any stopping time.
    Ecosystem classic =
        Ecosystems.classic()
            .with(Forcings.ito("prey", "1", 0.02))
            .with(Forcings.ito("predator", "1", 0.02));
    Question question = Question.about(classic).with(FirstPassage.ENERGY, 0.14);

    assertEstimates(
        ask(method, question.with(Simulation.PRECISION, 0.007)), FirstPassage.MEAN_TIME, 10, 0.007);
  }

  @Test
  void timesRealExtinctionAndCensorsTheRest() {
    // This branching process has died out by time t with probability exp(-6/t), in no finite mean.
    Ecosystem branching = Ecosystems.typed("x = 0").with(Forcings.ito("x", "sqrt(1/x)", 1));
    Question question = below(branching, 0).startingWith("x", 3).with(FirstPassage.HORIZON, 4.0);

    Answer answer = ask(method, sized(question, 5000, 0.01, 12));

    assertEstimates(answer, FirstPassage.PROBABILITY, Math.exp(-1.5), 0.03);
    assertEstimates(answer, FirstPassage.MEDIAN_TIME, 6 / Math.log(2), 0.03);
    assertEstimates(answer, FirstPassage.CENSORED, -Math.expm1(-0.5), 0.03);
    assertThat(answer.quantity(FirstPassage.MEAN_TIME)).isEmpty();
    assertThat(value(answer, "mean_time.lower_bound")).isBetween(6.0, 12.0);
  }

  @Test
  void timesTheLossOfASmallPredatorPopulation() {
    // The backward equation gives 186.5.
    Ecosystem small =
        Ecosystems.typed(
                "predator = 0.00125*prey*predator - 0.5*predator",
                "prey = prey*(1 - prey/1000) - 0.05*prey*predator")
            .with(Forcings.ito("predator", "sqrt((0.00125*prey + 0.5)/predator)", 1));

    Answer answer = ask(method, below(small, 0).with(Simulation.PRECISION, 0.04));

    assertEstimates(answer, FirstPassage.MEAN_TIME, 186.5, 0.04);
  }

  @Test
  void aHopelessRunStopsAndGivesABound() {
    Answer answer = ask(method, below(logistic(0.1), 0.01));

    assertThat(answer.quantities())
        .extracting(Quantity::name)
        .containsExactly("mean_time.lower_bound", FirstPassage.CENSORED);
    assertThat(warnings(answer)).singleElement().asString().contains("lower bound", "splitting");
  }

  @Test
  void aStartPastTheThresholdHasArrived() {
    Answer answer = ask(method, below(SELF_COMPETITION, 0.01).startingWith("prey", 0.005));

    assertThat(answer.quantity(FirstPassage.MEAN_TIME))
        .contains(Quantity.of(FirstPassage.MEAN_TIME, 0, 0));
  }

  @Test
  void declinesAZeroThatCannotBeReached() {
    assertThat(method.appliesTo(below(SELF_COMPETITION, 0))).isInstanceOf(Verdict.Declines.class);
  }

  @Test
  void timesAPathWithoutNoise() {
    Answer answer = ask(method, below(Ecosystems.typed("x = -x^2"), 0.1).startingWith("x", 1));

    assertThat(value(answer, FirstPassage.MEAN_TIME)).isCloseTo(9, withinPercentage(0.2));
    assertThat(value(answer, FirstPassage.MEDIAN_TIME)).isCloseTo(9, withinPercentage(0.2));
  }

  @Test
  void aPopulationThatGrowsWithoutBoundHasSurvived() {
    // The inverse Gaussian law gives the probability, and exp(-2 r ln(100) / D) that of ever
    // arriving.
    Ecosystem growing = Ecosystems.typed("x = 0.01*x").with(Forcings.white("x", 0.1));
    Question question = below(growing, 1).startingWith("x", 100).with(FirstPassage.HORIZON, 100.0);
    Answer answer = ask(method, question.with(Simulation.PATHS, 2000L));
    assertEstimates(answer, FirstPassage.PROBABILITY, 0.0887670, 0.08);
    assertEstimates(answer, FirstPassage.EVENTUAL_PROBABILITY, Math.pow(100, -0.2), 0.03);
    assertThat(value(answer, FirstPassage.MEAN_TIME)).isInfinite();
  }

  @Test
  void aPopulationThatDriftsBackHasNotEscaped() {
    // Wald's identity: the logarithm falls by ln(1e75) at the rate 0.5.
    Answer answer =
        ask(method, below(SINKING, 1e-6).startingWith("x", 1e69).with(Simulation.PATHS, 512L));
    assertEstimates(answer, FirstPassage.MEAN_TIME, 150 * Math.log(10), 0.01);
  }

  @Test
  void namesAnAttractorThatLiesOutOfTheWay() {
    Ecosystem bistable =
        Ecosystems.typed("x = -x*(x - 1)*(x - 2)*(x - 3)").with(Forcings.white("x", 0.1));
    Question down = below(bistable, 0.7).with(Simulation.PATHS, 64L);
    assertThat(warnings(ask(method, down.startingWith("x", 1))))
        .anyMatch(text -> text.contains("another attractor"));
    assertThat(warnings(ask(method, down.startingWith("x", 3))))
        .noneMatch(text -> text.contains("attractor"));
  }
}
