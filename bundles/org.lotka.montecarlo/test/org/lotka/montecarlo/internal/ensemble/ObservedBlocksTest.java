package org.lotka.montecarlo.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lotka.api.analysis.Execution;
import org.lotka.api.analysis.Question;
import org.lotka.api.model.Ecosystem;
import org.lotka.fixtures.Ecosystems;
import org.lotka.fixtures.Forcings;
import org.lotka.noise.internal.OrnsteinUhlenbeck;
import org.lotka.noise.internal.Pulses;
import org.lotka.noise.internal.Seasonal;
import org.lotka.noise.internal.Stepwise;
import org.lotka.solver.sde.Simulator;

class ObservedBlocksTest {
  private static final int PATHS = 20;

  static Stream<Ecosystem> ecosystems() {
    Ecosystem shaken =
        Ecosystems.selfCompetition()
            .with(Forcings.of("prey", "1", new Pulses(1, -0.05, 0.05)))
            .with(Forcings.of("prey", "1", new Seasonal(0.1, 3, 0.1)))
            .with(Forcings.of("predator", "1", new OrnsteinUhlenbeck(0.05, 2)))
            .with(Forcings.of("predator", "1", new Stepwise(0.01, 0.3)));
    String[] ring =
        IntStream.range(0, 13)
            .mapToObj(i -> "x%s = x%1$s*(1 - x%1$s - 0.5*x%s)".formatted(i, (i + 1) % 13))
            .toArray(String[]::new);
    return Stream.of(
        shaken,
        Forcings.onAll(Ecosystems.typed("x = x*(1 - lag(x, 0.7))"), 0.05),
        Ecosystems.typed("x = x*(1 - x^3)").with(Forcings.ito("x", "x", 0.5)),
        Forcings.onAll(Ecosystems.typed(ring), 0.05));
  }

  @ParameterizedTest
  @MethodSource("ecosystems")
  void aBlockThatRanAnotherSeedStepAndCoarsenessGivesThePathsOfANewOne(Ecosystem ecosystem) {
    double[] start = new double[ecosystem.species().size()];
    Arrays.fill(start, 0.8);
    SimulationSetup setup =
        SimulationSetup.of(Question.about(ecosystem), Simulator.of(ecosystem), start);
    ObservedBlocks blocks = new ObservedBlocks(setup);
    for (Stepping stepping :
        List.of(
            setup.stepping(Substream.MAIN, 0.05),
            setup.stepping(Substream.MAIN, 0.05).onHalvedNoise())) {
      Stepping other = new Stepping(setup.simulator(), start, 99, 0.05, Stepping.Refinement.OWN);
      Stepping earlier =
          stepping.halving() == other.halving() ? other.onHalvedNoise() : other.halved();
      ObservedBlock used = blocks.lend(earlier, PATHS, List.of(), ObservedBlocksTest::run);

      ObservedBlock again = blocks.lend(stepping, PATHS, List.of(), ObservedBlocksTest::run);

      assertThat(again).isSameAs(used);
      assertThat(Arrays.copyOf(again.block().densities(0), PATHS))
          .doesNotHaveDuplicates()
          .isEqualTo(
              Arrays.copyOf(run(stepping.lanes(PATHS, List.of())).block().densities(0), PATHS));
    }
  }

  private static ObservedBlock run(ObservedBlock block) {
    block.startAll(0);
    block.advance(60, Execution.INLINE);
    return block;
  }
}
