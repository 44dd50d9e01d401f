package org.lotka.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.lotka.api.Numbers;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.scheme.Scheme;
import org.lotka.solver.sde.Simulator;
import org.lotka.solver.sde.internal.scheme.Heun;
import org.lotka.solver.sde.internal.scheme.Leapfrog;

/**
 * The time that each scheme needs for a given length of path, at the longest step that biases
 * neither species' stationary variance by more than 0.1%.
 */
final class BiasSection implements Section {
  private static final double TOLERANCE = 1e-3;
  private static final double BURN_IN = 200;
  private static final double RUNG = Math.sqrt(2);

  /** For each path and step, which leaves the bias a sampling error of about 0.01%. */
  private static final int SAMPLES = 80_000;

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public List<Row> measure() {
    return List.of(
        compare("self-competition", Studies.SELF_COMPETITION), compare("habitat", Studies.HABITAT));
  }

  private static Row compare(String name, String study) {
    double[] costs =
        Stopwatch.settled(Blocks.of(study, new Heun()), Blocks.of(study, new Leapfrog()));
    double heun = longestStep(Studies.ecosystem(study), new Heun(), 0.05);
    double leapfrog = longestStep(Studies.ecosystem(study), new Leapfrog(), 0.3);
    return Row.atLeast(
        "time to 0.1% bias, Heun over leapfrog: " + name,
        costs[0] / heun / (costs[1] / leapfrog),
        3,
        "times",
        "steps "
            + Numbers.rounded(heun, 2)
            + " and "
            + Numbers.rounded(leapfrog, 2)
            + ", at "
            + Row.number(costs[0])
            + " and "
            + Row.nanoseconds(costs[1]));
  }

  /** Lengthens the step until the bias is too large, and interpolates on logarithmic scales. */
  private static double longestStep(Ecosystem ecosystem, Scheme scheme, double first) {
    double step = first;
    double bias = bias(ecosystem, scheme, step);
    double order = 2;
    while (bias < TOLERANCE) {
      double before = bias;
      step *= RUNG;
      bias = bias(ecosystem, scheme, step);
      order = Math.log(bias / before) / Math.log(RUNG);
    }
    return step * Math.pow(TOLERANCE / bias, 1 / order);
  }

  /** From the same paths at half the step, which at second order have a quarter of the bias. */
  private static double bias(Ecosystem ecosystem, Scheme scheme, double step) {
    Simulator simulator = Simulator.of(ecosystem, scheme);
    Steps coarse = new Steps(simulator.coarseBlock(Simulator.EFFICIENT_LANES, 1), ecosystem);
    Steps fine = new Steps(simulator.block(Simulator.EFFICIENT_LANES, 1), ecosystem);
    long burnIn = Math.round(BURN_IN / step);
    coarse.advance(burnIn, step);
    coarse.sample(SAMPLES, 1, step);
    fine.advance(2 * burnIn, step / 2);
    fine.sample(SAMPLES, 2, step / 2);
    return IntStream.range(0, 2)
        .mapToDouble(i -> Math.abs(coarse.variance(i) / fine.variance(i) - 1) * 4 / 3)
        .max()
        .orElseThrow();
  }
}
