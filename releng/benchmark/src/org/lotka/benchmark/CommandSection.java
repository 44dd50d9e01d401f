package org.lotka.benchmark;

import java.util.List;
import java.util.function.DoubleSupplier;

/** What a second thread gains on the installed command, whose start and figures use only one. */
final class CommandSection implements Section {
  private static final int PAIRS = 3;

  @Override
  public int rank() {
    return 46;
  }

  @Override
  public boolean isRoutine() {
    return false;
  }

  @Override
  public List<Row> measure() {
    return List.of(gain("2.5e9", 2_000), gain("1e10", 8_000));
  }

  private static Row gain(String steps, int duration) {
    String study = ThreadsSection.study(125_000, duration);
    double[] seconds = Stopwatch.best(PAIRS, timed(study, 1), timed(study, 2));
    return Row.of(
        "two threads against one, whole process, " + steps + " steps",
        Row.number(seconds[0] / seconds[1])
            + " times faster ("
            + Row.seconds(seconds[0])
            + ", then "
            + Row.seconds(seconds[1])
            + ")");
  }

  private static DoubleSupplier timed(String study, int threads) {
    return () ->
        Stopwatch.wallSeconds(
            () -> Programs.runStudy("", study, "--threads", String.valueOf(threads)));
  }
}
