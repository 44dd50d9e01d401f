package org.lotka.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Another program's run of the plain step. It prints its nanoseconds and the prey's variance. */
record Baseline(List<String> command) implements DoubleSupplier {
  /** The exact variance, which a run from the equilibrium must come near to count. */
  private static final double VARIANCE = 0.14;

  static Baseline scalarC() {
    return compile("scalar", 10_000, "-O3");
  }

  static Baseline vectorC() {
    return compile("vector", 20_000, "-Ofast", "-march=native", "-mprefer-vector-width=512");
  }

  static Baseline avx2C() {
    return compile("avx2", 20_000, "-Ofast", "-march=haswell");
  }

  static void requireRight(double variance) {
    if (!(Math.abs(variance / VARIANCE - 1) < 0.15)) {
      throw new IllegalStateException(
          "A baseline gave the variance " + variance + ", not " + VARIANCE);
    }
  }

  @Override
  public double getAsDouble() {
    String[] words = Programs.run(Map.of(), command).strip().split(" ");
    requireRight(Double.parseDouble(words[1]));
    return Double.parseDouble(words[0]);
  }

  private static Baseline compile(String name, int steps, String... options) {
    String program = Programs.SCRATCH.resolve(name).toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                "gcc", Programs.HOME.resolve("baselines/heun.c").toString(), "-o", program, "-lm"));
    command.addAll(List.of(options));
    Programs.run(Map.of(), command);
    return new Baseline(List.of(program, String.valueOf(steps)));
  }
}
