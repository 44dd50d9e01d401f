package org.lotka.charts.data;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.MethodResult;
import org.lotka.api.result.Note;
import org.lotka.api.result.PointResult;

/**
 * What a reader of an analysis's numbers should be told.
 *
 * @param method the one that it concerns, or empty
 * @param sentence with where in a sweep it holds, unless that is everywhere
 */
public record Comment(Kind kind, String method, String sentence) {
  /** The weightiest first. */
  public enum Kind {
    NO_ANSWER("No answer"),
    WARNING("Warning"),
    REMARK("Note"),
    DECLINED("Not used");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }
  }

  public static List<Comment> on(AnalysisResult analysis) {
    Digest digest = new Digest(analysis.points().size());
    for (PointResult point : analysis.points()) {
      on(point).forEach(comment -> digest.add(comment, point.parameters()));
    }
    return digest.comments().sorted(Comparator.comparing(Comment::kind)).toList();
  }

  /** Whether it casts doubt on the numbers, or tells why there are none. */
  public boolean isWeighty() {
    return kind == Kind.NO_ANSWER || kind == Kind.WARNING;
  }

  /** Such as "Warning (averaging)". */
  public String heading() {
    return kind.heading + (method.isEmpty() ? "" : " (" + method + ")");
  }

  Comment saying(String other) {
    return new Comment(kind, method, other);
  }

  /** A reason is a clause that may start with a parameter's name, so its case is left alone. */
  private static Set<Comment> on(PointResult point) {
    Set<Comment> comments = new LinkedHashSet<>();
    point.obstacle().ifPresent(why -> comments.add(new Comment(Kind.NO_ANSWER, "", why + ".")));
    point.notes().forEach(note -> comments.add(of(note, "")));
    for (MethodResult result : point.methods()) {
      String method = result.method();
      result
          .answer()
          .whyMissing()
          .ifPresent(why -> comments.add(new Comment(Kind.DECLINED, method, why + ".")));
      for (Note note : result.answer().toOptional().map(Answer::notes).orElse(List.of())) {
        comments.add(of(note, method));
      }
    }
    return comments;
  }

  private static Comment of(Note note, String method) {
    return new Comment(
        note.severity() == Note.Severity.WARNING ? Kind.WARNING : Kind.REMARK, method, note.text());
  }
}
