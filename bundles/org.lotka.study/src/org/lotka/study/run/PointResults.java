package org.lotka.study.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.PointResult;
import org.lotka.api.result.StudyResult;
import org.lotka.study.AnalysisRequest;
import org.lotka.study.Study;
import org.lotka.study.internal.present.Presentation;

/** The finished cases of a run, in the order of the sweep. */
final class PointResults {
  private static final int MOST_SHORTFALLS = 100;

  private final Study study;
  private final List<List<PointResult>> points = new ArrayList<>();
  private final List<RunOutcome.Shortfall> shortfalls = new ArrayList<>();
  private final Map<List<String>, Duration> spent = new LinkedHashMap<>();
  private final long start = System.nanoTime();
  private int unlisted;
  private boolean unlistedDefect;

  PointResults(Study study, RunStore store) {
    this.study = study;
    boolean large = Presentation.isLarge(study.sweep());
    study.analyses().forEach(any -> points.add(large ? store.newPointList() : new ArrayList<>()));
  }

  void enter(AnalysisTask finished) {
    AnalysisRequest request = study.analyses().get(finished.analysis());
    PointResult result = finished.result();
    points.get(finished.analysis()).add(result);
    for (AnalysisTask.Reply reply : finished.replies()) {
      if (!reply.spent().isZero()) {
        spent.merge(List.of(request.name(), reply.method().name()), reply.spent(), Duration::plus);
      }
    }
    enterShortfalls(finished, request, result);
  }

  /** The result as it would be if these cases said no more. */
  StudyResult resultWith(List<AnalysisTask> open) {
    List<AnalysisResult> analyses = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int analysis = i;
      Stream<PointResult> unfinished =
          open.stream().filter(each -> each.analysis() == analysis).map(AnalysisTask::result);
      List<PointResult> all =
          open.isEmpty()
              ? points.get(i)
              : Stream.concat(points.get(i).stream(), unfinished).toList();
      analyses.add(study.figures().appliedTo(Presentation.of(study, study.analyses().get(i), all)));
    }
    return new StudyResult(
        study.title(),
        study.model(),
        study.ecosystem(),
        study.seed(),
        study.sweep().parameters(),
        List.copyOf(analyses));
  }

  RunOutcome outcome() {
    List<RunOutcome.Shortfall> listed = new ArrayList<>(shortfalls);
    if (unlisted > 0) {
      listed.add(
          new RunOutcome.Shortfall(unlisted + " more answers", "", "are missing", unlistedDefect));
    }
    List<RunOutcome.Timing> timings = new ArrayList<>();
    spent.forEach((key, time) -> timings.add(new RunOutcome.Timing(key.get(0), key.get(1), time)));
    StudyResult result = resultWith(List.of());
    return new RunOutcome(
        study, result, listed, timings, Duration.ofNanos(System.nanoTime() - start));
  }

  private void enterShortfalls(AnalysisTask finished, AnalysisRequest request, PointResult result) {
    String point = PointResult.label(result.parameters());
    BiConsumer<String, Boolean> missing =
        (lack, isDefect) -> add(new RunOutcome.Shortfall(request.name(), point, lack, isDefect));
    if (result.obstacle().isPresent()) {
      missing.accept("has no answer: " + result.obstacle().get(), finished.analysisThrew());
      return;
    }
    if (request.methods().isEmpty()) {
      missing.accept("has no answer: no method for it is installed", false);
    }
    List<AnalysisTask.Reply> replies = finished.replies();
    boolean answered = replies.stream().anyMatch(reply -> reply.answer().toOptional().isPresent());
    for (AnalysisTask.Reply reply : replies) {
      if (reply.isDefect() || request.methodsNamed() || !answered) {
        String lack = "has no answer by " + reply.method().name();
        reply
            .answer()
            .whyMissing()
            .ifPresent(why -> missing.accept(lack + ": " + why, reply.isDefect()));
      }
    }
  }

  private void add(RunOutcome.Shortfall shortfall) {
    if (shortfalls.size() < MOST_SHORTFALLS) {
      shortfalls.add(shortfall);
    } else {
      unlisted++;
      unlistedDefect |= shortfall.isDefect();
    }
  }
}
