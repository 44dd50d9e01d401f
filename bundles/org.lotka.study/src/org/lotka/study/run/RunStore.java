package org.lotka.study.run;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lotka.api.Finding;
import org.lotka.api.result.Answer;
import org.lotka.api.result.PointResult;

/**
 * Where a run keeps what it has finished, and finds what an earlier run of the same study did. It
 * is used from many threads. An {@link UncheckedIOException} from it ends the run.
 */
public interface RunStore {
  /** Keeps nothing but the result, in the heap. */
  RunStore NONE = new RunStore() {};

  /** One method's work on one analysis at one point, both counted from 0. */
  record Task(int point, int analysis, String method) {}

  default Optional<Finding<Answer>> answer(Task task) {
    return Optional.empty();
  }

  /** Keeps an answer, which makes its pieces needless. */
  default void keep(Task task, Finding<Answer> answer) {}

  default Optional<double[]> piece(Task task, String stage, int number) {
    return Optional.empty();
  }

  default void keep(Task task, String stage, int number, double[] piece) {}

  /** Nothing more will be asked or told of the task. */
  default void release(Task task) {}

  /** An empty list, which will only be added to, for one analysis's points in a large sweep. */
  default List<PointResult> newPointList() {
    return new ArrayList<>();
  }
}
