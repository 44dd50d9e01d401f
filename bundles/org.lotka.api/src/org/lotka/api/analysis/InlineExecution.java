package org.lotka.api.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lotka.api.result.Answer;

/** Works on the calling thread, unwatched. */
final class InlineExecution implements Execution {
  @Override
  public void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  @Override
  public void progress(double share) {
    checkCancelled();
  }

  @Override
  public void interim(Supplier<Answer> answer) {
    checkCancelled();
  }

  @Override
  public void pieces(String stage, int count, IntFunction<double[]> work, Consumer<double[]> fold) {
    for (int piece = 0; piece < count; piece++) {
      checkCancelled();
      fold.accept(work.apply(piece));
    }
  }

  @Override
  public void bulkPieces(
      String stage, int count, IntFunction<double[]> work, Consumer<double[]> fold) {
    pieces(stage, count, work, fold);
  }
}
