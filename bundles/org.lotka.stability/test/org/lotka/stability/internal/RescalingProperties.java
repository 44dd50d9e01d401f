package org.lotka.stability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lotka.fixtures.Ecosystems.typed;
import static org.lotka.stability.internal.Answers.axis;

import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lotka.api.analysis.Question;
import org.lotka.api.analysis.Simulation;
import org.lotka.api.model.Ecosystem;
import org.lotka.fixtures.Forcings;
import org.lotka.noise.internal.OrnsteinUhlenbeck;
import org.lotka.stability.internal.equilibria.NumericEquilibria;
import org.lotka.stability.internal.linear.LinearMoments;
import org.lotka.stability.internal.linear.LinearSpectrum;
import org.lotka.stability.internal.linear.LinearStationary;
import org.lotka.stability.internal.paths.NumericPaths;

/** New units for the species and the time must change nothing but the units of the answers. */
class RescalingProperties {
  /** Rosenzweig and MacArthur's model, with an inflow of prey, in these units. */
  private record Units(double prey, double predator, double rate) {
    static final Units PLAIN = new Units(1, 1, 1);

    static Units of(int prey, int predator, int rate) {
      return new Units(Math.pow(10, prey), Math.pow(10, predator), Math.pow(10, rate));
    }

    Ecosystem ecosystem() {
      return typed(
              "x = r*(x*(1 - x/(K*X)) - x*(y/Y)/(1 + x/X) + b*X)", "y = r*y*((x/X)/(1 + x/X) - d)")
          .with("K", 2)
          .with("b", 0.01)
          .with("d", 0.4)
          .with("X", prey)
          .with("Y", predator)
          .with("r", rate);
    }
  }

  @Provide
  Arbitrary<Units> units() {
    Arbitrary<Integer> decades = Arbitraries.integers().between(-6, 9);
    return Combinators.combine(decades, decades, Arbitraries.integers().between(-4, 4))
        .as(Units::of);
  }

  private static void assertScaled(
      Function<Units, Answers> ask, Units units, Map<String, Double> factors, double percent) {
    Answers plain = ask.apply(Units.PLAIN);
    Answers scaled = ask.apply(units);
    assertThat(scaled.names()).isEqualTo(plain.names());
    factors.forEach(
        (name, factor) ->
            assertThat(scaled.value(name))
                .as(name)
                .isCloseTo(factor * plain.value(name), withinPercentage(percent)));
  }

  @Property(tries = 40, seed = "1")
  void equilibria(@ForAll("units") Units units) {
    assertScaled(
        each -> Answers.of(new NumericEquilibria(), each.ecosystem()),
        units,
        Map.of(
            "count",
            1.0,
            "coexistence.x",
            units.prey,
            "coexistence.y",
            units.predator,
            "coexistence.growth_rate",
            units.rate),
        1e-9);
  }

  @Property(tries = 20, seed = "2")
  void paths(@ForAll("units") Units units) {
    assertScaled(
        each -> Answers.of(new NumericPaths(), displaced(each, each.ecosystem())),
        units,
        Map.of("x.final", units.prey, "y.final", units.predator),
        1e-6);
  }

  @Property(tries = 6, seed = "3")
  void thresholds(@ForAll("units") Units units) {
    assertScaled(
        each -> Answers.bifurcation(each.ecosystem(), "K", 0.3, 3),
        units,
        Map.of("hopf", 1.0, "transcritical", 1.0),
        1e-9);
  }

  @Property(tries = 8, seed = "4")
  void maps(@ForAll("units") Units units) {
    assertScaled(
        each ->
            Answers.regimes(each.ecosystem(), axis("b", -0.1, 0.11, 4), axis("d", 0.2, 1.3, 12)),
        units,
        Map.of(
            "share.global",
            1.0,
            "share.metastable",
            1.0,
            "share.unstable",
            1.0,
            "share.non_physical",
            1.0),
        1e-9);
    assertScaled(
        each ->
            Answers.basin(
                each.ecosystem().with("b", -0.02).with("K", 1.5),
                axis("x", 0, 2 * each.prey, 6),
                axis("y", 0, 3 * each.predator, 6)),
        units,
        Map.of("share", 1.0, "share.collapse", 1.0),
        1e-9);
  }

  @Property(tries = 15, seed = "5")
  void linearTheory(@ForAll("units") Units units) {
    Map<String, Double> variances =
        Map.of(
            "x.variance", units.prey * units.prey, "y.variance", units.predator * units.predator);
    Function<Units, Ecosystem> white = each -> Forcings.onAll(each.ecosystem(), 1e-4 * each.rate);
    Function<Units, Ecosystem> coloured =
        each ->
            white
                .apply(each)
                .with(Forcings.of("K", "1", new OrnsteinUhlenbeck(0.05, 2 / each.rate)));
    assertScaled(
        each -> Answers.of(new LinearStationary(), coloured.apply(each)), units, variances, 1e-5);
    assertScaled(
        each -> Answers.of(new LinearMoments(), displaced(each, white.apply(each))),
        units,
        variances,
        1e-4);
    assertScaled(
        each -> Answers.of(new LinearSpectrum(), coloured.apply(each)),
        units,
        Map.of("x.peak_frequency", units.rate),
        1e-4);
  }

  private static Question displaced(Units units, Ecosystem ecosystem) {
    return Question.about(ecosystem)
        .startingWith("x", units.prey)
        .startingWith("y", 0.5 * units.predator)
        .with(Simulation.DURATION, 30 / units.rate);
  }
}
