package org.lotka.study.run;

import java.time.Duration;
import java.util.List;
import org.lotka.api.result.StudyResult;
import org.lotka.study.FigureTables;
import org.lotka.study.Study;
import org.lotka.study.text.StudyDocument;

/**
 * A finished run.
 *
 * @param shortfalls the first hundred or so of the answers that were owed and not given
 * @param timings summed over the sweep, for the methods that were run
 */
public record RunOutcome(
    Study study,
    StudyResult result,
    List<Shortfall> shortfalls,
    List<Timing> timings,
    Duration elapsed) {

  /**
   * An analysis with no answer, a named method that gave none, or a method that threw.
   *
   * @param point of the sweep, or empty if there is none
   * @param lack what is said of the subject, with the reason
   */
  public record Shortfall(String subject, String point, String lack, boolean isDefect) {
    /** Such as "paths at n = 1 has no answer". */
    public String text() {
      return subject + (point.isEmpty() ? "" : " at " + point) + " " + lack;
    }
  }

  /** The time that one method spent on one analysis. */
  public record Timing(String analysis, String method, Duration spent) {}

  public RunOutcome {
    shortfalls = List.copyOf(shortfalls);
    timings = List.copyOf(timings);
  }

  /** A line for each {@code [[figure]]} that does not fit the figures that the run drew. */
  public List<String> figureMistakes() {
    return study.figures().mistakesFor(result, study.document()).stream()
        .map(problem -> problem.description() + " (line " + problem.line() + ")")
        .toList();
  }

  /** As it would be for a document that differs from the study's only in these tables. */
  public RunOutcome withFigures(FigureTables tables, StudyDocument edited) {
    return new RunOutcome(
        study.withFigures(tables, edited), tables.appliedTo(result), shortfalls, timings, elapsed);
  }
}
