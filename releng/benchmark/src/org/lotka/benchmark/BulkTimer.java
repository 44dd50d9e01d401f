package org.lotka.benchmark;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lotka.api.analysis.Execution;
import org.lotka.api.result.Answer;

/** Runs a method on this thread, and times its main ensemble apart from its pilots and checks. */
final class BulkTimer implements Execution {
  private double seconds;

  double nanosecondsPer(double steps) {
    return 1e9 * seconds / steps;
  }

  @Override
  public void checkCancelled() {
    INLINE.checkCancelled();
  }

  @Override
  public void progress(double share) {
    INLINE.progress(share);
  }

  @Override
  public void interim(Supplier<Answer> answer) {
    INLINE.interim(answer);
  }

  @Override
  public void pieces(String stage, int count, IntFunction<double[]> work, Consumer<double[]> fold) {
    INLINE.pieces(stage, count, work, fold);
  }

  @Override
  public void bulkPieces(
      String stage, int count, IntFunction<double[]> work, Consumer<double[]> fold) {
    seconds += Stopwatch.cpuSeconds(() -> pieces(stage, count, work, fold));
  }
}
