package org.lotka.benchmark;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.lotka.solver.sde.internal.scheme.Leapfrog;

/** What a second thread gains on a whole study, beside what it gains on bare steps. */
final class ThreadsSection implements Section {
  /** On a shared host one pair's ratio scatters by 0.2, and the median of so many by 0.05. */
  private static final int PAIRS = 25;

  private static final int BARE_STEPS = 200_000;
  private static final String STUDY = Studies.sized(40_960, 600);

  @Override
  public int rank() {
    return 45;
  }

  @Override
  public List<Row> measure() {
    // The first runs share their cores with the JIT.
    Stopwatch.best(3, Studies.timed(STUDY, 2));
    double gain = Stopwatch.medianRatio(PAIRS, Studies.timed(STUDY, 1), Studies.timed(STUDY, 2));
    return List.of(
        Row.atLeast(
            "two threads against one",
            gain,
            1.8,
            "times faster",
            "two bare blocks, which share nothing, gain " + Row.number(bareGain())));
  }

  private static double bareGain() {
    List<Steps> two =
        Stream.generate(() -> Steps.of(Studies.SELF_COMPETITION, new Leapfrog())).limit(2).toList();
    DoubleSupplier inTurn = () -> advance(two.stream());
    DoubleSupplier sideBySide = () -> advance(two.parallelStream());
    Stopwatch.best(2, sideBySide);
    return Stopwatch.medianRatio(PAIRS, inTurn, sideBySide);
  }

  private static double advance(Stream<Steps> blocks) {
    return Stopwatch.wallSeconds(
        () -> blocks.forEach(block -> block.advance(BARE_STEPS, Steps.STEP)));
  }
}
