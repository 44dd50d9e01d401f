package org.lotka.batch.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lotka.api.model.Dynamics;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.Estimates;
import org.lotka.api.result.MethodResult;
import org.lotka.study.FigureTables;
import org.lotka.study.Study;
import org.lotka.study.run.RunOutcome;
import org.lotka.study.text.KeyPath;
import org.lotka.study.text.StudyDocument;

/** The user's own study, comments and all, with an answer's estimates in it and ready to run. */
record FittedStudies(RunOutcome outcome, FilledStudy filled) {
  private static final String ANALYSIS = "analysis";
  private static final String KIND = "kind";

  /** Writes one for each answer with estimates, unless there is a sweep, and gives their names. */
  List<String> writeTo(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    if (outcome.study().sweep().size() > 1) {
      return names;
    }
    List<AnalysisResult> analyses = outcome.result().analyses();
    for (int i = 0; i < analyses.size(); i++) {
      for (MethodResult result : analyses.get(i).points().get(0).methods()) {
        Optional<Estimates> estimates = result.answer().toOptional().flatMap(Answer::estimates);
        if (estimates.isPresent()) {
          String name =
              "fitted-study" + (names.isEmpty() ? "" : "-" + (names.size() + 1)) + ".toml";
          Files.writeString(folder.resolve(name), ready(estimates.get(), i).text());
          names.add(name);
        }
      }
    }
    return names;
  }

  /** The analyses of data have done their work. If they were all, others take their place. */
  private StudyDocument ready(Estimates estimates, int source) {
    Study study = outcome.study();
    StudyDocument document = study.document().withEstimates(estimates).without(KeyPath.of("sweep"));
    List<FigureTables.Named> tables = study.figures().named();
    for (int i = tables.size() - 1; i >= 0; i--) {
      if (!outlastsTheFit(tables.get(i))) {
        document = document.without(tables.get(i).path());
      }
    }
    for (Map.Entry<String, Path> input : study.inputs().entrySet()) {
      document =
          document.with(
              KeyPath.of("inputs", input.getKey(), "data"), filled.nameOf(input.getValue()));
    }
    for (int i = study.analyses().size() - 1; i >= 0; i--) {
      if (!study.analyses().get(i).dataFiles().isEmpty()) {
        document = document.without(KeyPath.of(ANALYSIS, i));
      }
    }
    if (document.count(ANALYSIS) == 0) {
      for (Map<String, Object> sequel : sequels(source)) {
        document = document.withTable(ANALYSIS, sequel);
      }
    }
    return document;
  }

  /** A table that fits no figure of the analyses that stay would be a mistake in the new study. */
  private boolean outlastsTheFit(FigureTables.Named table) {
    return IntStream.range(0, outcome.study().analyses().size())
        .filter(i -> outcome.study().analyses().get(i).dataFiles().isEmpty())
        .mapToObj(outcome.result().analyses()::get)
        .anyMatch(
            kept -> kept.figures().stream().anyMatch(each -> table.concerns(kept.name(), each)));
  }

  /** Paths; and where the equations are free of the time, equilibria and the fit's own forecast. */
  private List<Map<String, Object>> sequels(int source) {
    Dynamics dynamics = Dynamics.of(outcome.study().ecosystem());
    if (!dynamics.isAutonomous()) {
      return List.of(Map.of(KIND, "paths"));
    }
    List<Map<String, Object>> sequels =
        new ArrayList<>(List.of(Map.of(KIND, "equilibria"), Map.of(KIND, "paths")));
    Map<String, Object> passage = new LinkedHashMap<>(Map.of(KIND, "first-passage"));
    for (String key : List.of("below", "above", "horizon")) {
      outcome
          .study()
          .document()
          .get(KeyPath.of(ANALYSIS, source, key))
          .ifPresent(value -> passage.put(key, value));
    }
    if (!dynamics.noises().isEmpty()
        && (passage.containsKey("below") || passage.containsKey("above"))) {
      sequels.add(passage);
    }
    return sequels;
  }
}
