package org.lotka.study.run;

import org.lotka.api.result.StudyResult;

/** Watches a {@link Run}. It is called only on the thread that called the run. */
public interface RunListener {
  RunListener NONE = new RunListener() {};

  /** Called about ten times a second. */
  default void progress(Progress progress) {}

  /** Whether {@link #results} is to be called. Methods build interim answers only if so. */
  default boolean wantsResults() {
    return false;
  }

  /**
   * All that is known so far, overlaid and compared. A method that has said nothing yet is absent
   * from it. The last call has the finished result.
   *
   * @param theoryDone whether every instant method has had its say
   */
  default void results(StudyResult soFar, boolean theoryDone) {}
}
