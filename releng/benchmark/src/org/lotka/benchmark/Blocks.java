package org.lotka.benchmark;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.lotka.api.scheme.Scheme;
import org.lotka.solver.sde.internal.scheme.Heun;

/** Equal blocks that are timed together, as now and then one runs a third slower than its twins. */
record Blocks(List<Steps> twins) implements DoubleSupplier {
  private static final int COUNT = 5;

  static Blocks of(String studyHead, Scheme scheme) {
    return new Blocks(Stream.generate(() -> Steps.of(studyHead, scheme)).limit(COUNT).toList());
  }

  /** With the step that the C baseline takes. */
  static Blocks plain() {
    return of(Studies.SELF_COMPETITION, new Heun());
  }

  /** The median block's CPU nanoseconds for one step of one path. */
  @Override
  public double getAsDouble() {
    return twins.stream().mapToDouble(Steps::getAsDouble).sorted().toArray()[COUNT / 2];
  }

  Steps first() {
    return twins.get(0);
  }
}
