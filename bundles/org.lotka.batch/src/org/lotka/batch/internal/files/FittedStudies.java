package org.lotka.batch.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Estimates;
import org.lotka.api.result.MethodResult;
import org.lotka.study.Study;
import org.lotka.study.run.Outcome;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.StudyDocument;

/** The user's own study, comments and all, with an answer's estimates in it and ready to run. */
record FittedStudies(Outcome outcome) {
  private static final String ANALYSIS = "analysis";

  /** Writes one for each answer with estimates, unless there is a sweep, and gives their names. */
  List<String> writeTo(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    if (outcome.study().sweep().size() > 1) {
      return names;
    }
    for (AnalysisResult analysis : outcome.result().analyses()) {
      for (MethodResult result : analysis.points().get(0).methods()) {
        Optional<Estimates> estimates = result.answer().toOptional().flatMap(Answer::estimates);
        if (estimates.isPresent()) {
          String name =
              "fitted-study" + (names.isEmpty() ? "" : "-" + (names.size() + 1)) + ".toml";
          Files.writeString(folder.resolve(name), ready(estimates.get()).text());
          names.add(name);
        }
      }
    }
    return names;
  }

  /** The analyses of data have done their work. If they were all, the study draws its paths. */
  private StudyDocument ready(Estimates estimates) {
    Study study = outcome.study();
    StudyDocument document = study.document().withEstimates(estimates).without(KeyPath.of("sweep"));
    for (int i = study.analyses().size() - 1; i >= 0; i--) {
      if (!study.analyses().get(i).dataFiles().isEmpty()) {
        document = document.without(KeyPath.of(ANALYSIS, i));
      }
    }
    return document.count(ANALYSIS) > 0
        ? document
        : document.withTable(ANALYSIS, Map.of("kind", "paths"));
  }
}
