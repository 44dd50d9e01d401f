package org.lotka.solver.sde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lotka.solver.sde.Ensembles.run;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.scheme.Scheme;
import org.lotka.fixtures.Ecosystems;
import org.lotka.fixtures.Forcings;

class RandomEcosystemProperties {
  private static final int LANES = 16;
  private static final List<Scheme> SCHEMES = Ensembles.schemes().toList();

  @Property(tries = 40, seed = "1")
  void noSoundPathIsNegativeOrNaNHoweverWildTheNoiseAndTheStep(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double wildness = Math.pow(10, random.nextDouble(-2, 3));
    PathBlock block = simulator(seed, 1, 1, wildness).block(LANES, seed);
    block.startAll(0, new double[] {random.nextInt(3), random.nextInt(3)});
    double step = Math.pow(10, random.nextDouble(-2, 0.5));
    boolean[] blownUp = new boolean[LANES];
    for (int i = 0; i < 40; i++) {
      block.step(step);
      for (int lane = 0; lane < LANES; lane++) {
        boolean sound = block.densities(0)[lane] >= 0 && block.densities(1)[lane] >= 0;
        assertThat(block.isBlownUp(lane) || sound && !blownUp[lane]).isTrue();
        blownUp[lane] = block.isBlownUp(lane);
      }
    }
  }

  @Property(tries = 25, seed = "2")
  void otherUnitsOfDensityAndTimeGiveTheSamePaths(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double density = Math.pow(10, random.nextDouble(-6, 9));
    double rate = Math.pow(10, random.nextDouble(-4, 4));
    PathBlock plain = run(simulator(seed, 1, 1, 0.05), LANES, 0.02, 50, 1, 0.5);
    PathBlock scaled =
        run(simulator(seed, density, rate, 0.05), LANES, 0.02 / rate, 50, density, 0.5 * density);
    for (int lane = 0; lane < LANES; lane++) {
      assertThat(plain.isBlownUp(lane)).isFalse();
      assertThat(scaled.densities(1)[lane] / density)
          .isCloseTo(plain.densities(1)[lane], withinPercentage(1e-6));
    }
  }

  @Example
  void aLongFoodChainKeepsItsEquilibriumOnAverage() {
    int length = 40;
    Ecosystem chain =
        Ecosystems.typed(
            IntStream.range(0, length)
                .mapToObj(
                    i ->
                        "x"
                            + i
                            + " = x"
                            + i
                            + "*(1 - x"
                            + i
                            + " + (x"
                            + (i + length - 1) % length
                            + " - x"
                            + (i + 1) % length
                            + ")/2)")
                .toArray(String[]::new));
    double[] ones = IntStream.range(0, length).mapToDouble(i -> 1).toArray();
    PathBlock block = run(Simulator.of(Forcings.onAll(chain, 0.02)), LANES, 0.1, 50, ones);
    double mean =
        IntStream.range(0, length)
            .mapToDouble(i -> Ensembles.mean(block.densities(i)))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(1, withinPercentage(1.5));
  }

  /** Densities are in units of {@code K}, and rates in units of {@code r}. */
  private static Simulator simulator(long seed, double density, double rate, double intensity) {
    SplittableRandom random = new SplittableRandom(~seed);
    String eaten = pick(random, "x*y/K", "x*y/(K + x)", "y*x^2/(K^2 + x^2)", "y*(1 - exp(-x/K))");
    Ecosystem ecosystem =
        Ecosystems.typed(
                "x = r*(x*(1 - "
                    + pick(random, "x/K", "(x/K)^0.7", "0")
                    + ") - "
                    + eaten
                    + pick(random, "", " + K/5", " - K/5")
                    + ")",
                "y = r*(" + eaten + " - y/2" + pick(random, "", " + K*sin(r*t)/4") + ")")
            .with("K", density)
            .with("r", rate);
    for (String species : ecosystem.species()) {
      String factor = pick(random, "1", "sqrt(K/" + species + ")", "K/" + species, "K/(K + x)");
      ecosystem =
          ecosystem.with(
              random.nextBoolean()
                  ? Forcings.ito(species, factor, intensity * rate)
                  : Forcings.white(species, factor, intensity * rate));
    }
    return Simulator.of(ecosystem, SCHEMES.get(random.nextInt(SCHEMES.size())));
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
