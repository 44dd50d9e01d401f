package org.lotka.charts.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lotka.api.result.AnalysisResult;
import org.lotka.api.result.Answer;
import org.lotka.api.result.MethodResult;
import org.lotka.api.result.Note;
import org.lotka.api.result.PointResult;

/**
 * What a reader of an analysis's numbers should be told. A sweep says much the same at many points,
 * so sentences that differ only in their numbers are gathered into one comment.
 *
 * @param method the one that it concerns, or empty
 * @param text as it was said at the first of the places
 * @param places the points of the sweep; none if it was said word for word at all of them
 */
public record Comment(Kind kind, String method, String text, List<Map<String, Double>> places) {
  private static final Pattern NUMBER = Pattern.compile("-?\\b\\d[\\d.]*(?:[eE][-+]?\\d+)?");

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
    Map<List<Object>, List<Comment>> alike = new LinkedHashMap<>();
    for (PointResult point : analysis.points()) {
      for (Comment comment : on(point)) {
        List<Object> gist =
            List.of(comment.kind, comment.method, NUMBER.matcher(comment.text).replaceAll("#"));
        alike.computeIfAbsent(gist, key -> new ArrayList<>()).add(comment);
      }
    }
    return alike.values().stream()
        .flatMap(group -> gathered(group, analysis.points().size()))
        .sorted(Comparator.comparing(Comment::kind))
        .toList();
  }

  /** Whether it casts doubt on the numbers, or tells why there are none. */
  public boolean isWeighty() {
    return kind == Kind.NO_ANSWER || kind == Kind.WARNING;
  }

  /** Such as "Warning (averaging)". */
  public String heading() {
    return kind.heading + (method.isEmpty() ? "" : " (" + method + ")");
  }

  /** The text, with where in the sweep it holds. */
  public String sentence() {
    if (places.isEmpty()) {
      return text;
    }
    int more = places.size() - 1;
    String others =
        more == 0
            ? ""
            : " Likewise at "
                + (more == 1 ? "" : more + " more points, the last being ")
                + SideBySide.place(places.get(more))
                + ".";
    return "At " + SideBySide.place(places.get(0)) + ": " + text + others;
  }

  private static Set<Comment> on(PointResult point) {
    List<Map<String, Double>> here = List.of(point.parameters());
    Set<Comment> comments = new LinkedHashSet<>();
    point.obstacle().ifPresent(why -> comments.add(reason(Kind.NO_ANSWER, "", why, here)));
    point.notes().forEach(note -> comments.add(of(note, "", here)));
    for (MethodResult result : point.methods()) {
      String method = result.method();
      result
          .answer()
          .whyMissing()
          .ifPresent(why -> comments.add(reason(Kind.DECLINED, method, why, here)));
      for (Note note : result.answer().toOptional().map(Answer::notes).orElse(List.of())) {
        comments.add(of(note, method, here));
      }
    }
    return comments;
  }

  private static Comment of(Note note, String method, List<Map<String, Double>> places) {
    Kind kind = note.severity() == Note.Severity.WARNING ? Kind.WARNING : Kind.REMARK;
    return new Comment(kind, method, note.text(), places);
  }

  /** A reason is a clause that may start with a parameter's name, so its case is left alone. */
  private static Comment reason(
      Kind kind, String method, String why, List<Map<String, Double>> places) {
    return new Comment(kind, method, why + ".", places);
  }

  private static Stream<Comment> gathered(List<Comment> group, int points) {
    Map<String, List<Comment>> byText =
        group.stream()
            .collect(Collectors.groupingBy(Comment::text, LinkedHashMap::new, Collectors.toList()));
    // A few variants are worth reading, as each has its own numbers.
    Collection<List<Comment>> kept =
        byText.size() <= 4 || points == 1 ? byText.values() : List.of(group);
    return kept.stream()
        .map(
            same -> {
              Comment first = same.get(0);
              List<Map<String, Double>> places =
                  same.stream().map(each -> each.places.get(0)).distinct().toList();
              boolean everywhere = byText.get(first.text).size() == points;
              return new Comment(
                  first.kind, first.method, first.text, everywhere ? List.of() : places);
            });
  }
}
