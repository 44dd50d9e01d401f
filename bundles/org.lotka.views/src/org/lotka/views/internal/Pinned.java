package org.lotka.views.internal;

import java.util.Optional;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.StudyResult;

/** Matches a result with the pinned one. */
public final class Pinned {
  private Pinned() {}

  public static Optional<AnalysisResult> counterpart(
      AnalysisResult analysis, Optional<StudyResult> pinned) {
    return pinned.stream()
        .flatMap(kept -> kept.analyses().stream())
        .filter(kept -> kept.name().equals(analysis.name()))
        .findFirst();
  }
}
