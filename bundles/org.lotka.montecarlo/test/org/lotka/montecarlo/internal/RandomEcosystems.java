package org.lotka.montecarlo.internal;

import static org.lotka.fixtures.Forcings.ito;
import static org.lotka.fixtures.Forcings.white;

import java.util.List;
import java.util.SplittableRandom;
import org.lotka.api.model.Ecosystem;
import org.lotka.fixtures.Ecosystems;

/** Predators and prey with a random functional response, in random units, under random noise. */
final class RandomEcosystems {
  /** Each is 1 at X = Y = 1, so that all share that equilibrium. */
  private static final List<String> RESPONSES =
      List.of(
          "X",
          "(1 + h)*X/(1 + h*X)",
          "(1 + h)*X^2/(1 + h*X^2)",
          "(2 + h)*X/(1 + h*X + Y)",
          "(1 - exp(-h*X))/(1 - exp(-h))");

  private RandomEcosystems() {}

  static Ecosystem from(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String eaten = "e*" + RESPONSES.get(random.nextInt(RESPONSES.size())) + "*Y";
    String inflow = random.nextInt(4) == 0 ? " + 0.1*(1 - X)" : "";
    double rate = decades(random, -4, 4);
    double intensity = decades(random, -2.5, -1) / rate;
    Ecosystem ecosystem =
        Ecosystems.typed(
                inUnits("x = rate*preyUnit*(X*(g + s*(1 - X)) - " + eaten + inflow + ")"),
                inUnits("y = rate*predatorUnit*d*(" + eaten + " - m*Y)"))
            .with("rate", rate)
            .with("preyUnit", decades(random, -6, 9))
            .with("predatorUnit", decades(random, -6, 9))
            .with("s", decades(random, -1, 0))
            .with("h", decades(random, -1.3, 0))
            .with("d", decades(random, -0.7, 0.3))
            .with("g", 1)
            .with("e", 1)
            .with("m", 1);
    return switch (random.nextInt(4)) {
      case 0 -> ecosystem.with(white("g", intensity));
      case 1 -> ecosystem.with(white("e", intensity));
      case 2 -> ecosystem.with(ito("g", "1", intensity)).with(ito("m", "1", intensity));
      default -> ecosystem.with(white("x", "rate", intensity)).with(white("y", "rate", intensity));
    };
  }

  private static String inUnits(String equation) {
    return equation.replace("X", "(x/preyUnit)").replace("Y", "(y/predatorUnit)");
  }

  private static double decades(SplittableRandom random, double low, double high) {
    return Math.pow(10, random.nextDouble(low, high));
  }
}
