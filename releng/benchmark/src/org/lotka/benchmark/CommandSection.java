package org.lotka.benchmark;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** What a second thread gains on the installed command, whose start and figures use only one. */
final class CommandSection implements Section {
  private static final int ROUNDS = 3;
  private static final String STUDY = Studies.sized(125_000, 4_000);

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
    double[] seconds = Stopwatch.best(ROUNDS, timed(1, 1), timed(1, 2), timed(2, 1));
    return List.of(
        Row.of(
            "two threads against one, on a whole process of " + Row.seconds(seconds[0]),
            Row.number(seconds[0] / seconds[1])
                + " times faster (two processes of one thread gain "
                + Row.number(2 * seconds[0] / seconds[2])
                + ")"));
  }

  private static DoubleSupplier timed(int processes, int threads) {
    return () ->
        Stopwatch.wallSeconds(
            () ->
                IntStream.range(0, processes)
                    .parallel()
                    .forEach(
                        process ->
                            Programs.runStudy("", STUDY, "--threads", String.valueOf(threads))));
  }
}
