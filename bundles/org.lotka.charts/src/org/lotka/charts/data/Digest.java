package org.lotka.charts.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lotka.api.result.PointResult;

/**
 * Gathers the comments of a sweep, which says much the same at many points. Sentences that differ
 * only in their particulars become one, so that memory does not grow with the sweep.
 */
final class Digest {
  /** From a sentence's first number or dotted quantity to its end, if some words lead up to it. */
  private static final Pattern PARTICULARS =
      Pattern.compile("(?<=[^.]{20} )(?:-?\\d|\\w+\\.\\w).*?(?=\\. |\\.?$)");

  private static final Pattern NUMBER = Pattern.compile("-?\\b\\d[\\d.]*(?:[eE][-+]?\\d+)?");

  /** This many wordings are worth reading one by one, as each has its own numbers. */
  private static final int MOST_VARIANTS = 4;

  private final int points;
  private final Map<Comment, Family> families = new LinkedHashMap<>();

  Digest(int points) {
    this.points = points;
  }

  void add(Comment comment, Map<String, Double> place) {
    Comment gist = points == 1 ? comment : comment.saying(gist(comment.sentence()));
    Family family =
        families.computeIfAbsent(
            gist, any -> new Family(new Tally(comment, place), new LinkedHashMap<>()));
    family.all().count(place);
    if (family.variants().size() <= MOST_VARIANTS) {
      family.variants().computeIfAbsent(comment, any -> new Tally(comment, place)).count(place);
    }
  }

  private static String gist(String text) {
    return NUMBER.matcher(PARTICULARS.matcher(text).replaceAll("#")).replaceAll("#");
  }

  Stream<Comment> comments() {
    return families.values().stream()
        .flatMap(
            family ->
                family.variants().size() > MOST_VARIANTS
                    ? Stream.of(family.all().placed())
                    : family.variants().values().stream()
                        .map(tally -> tally.places == points ? tally.comment : tally.placed()));
  }

  private record Family(Tally all, Map<Comment, Tally> variants) {}

  /** A comment as it was first made, and the points at which its like was. */
  private static final class Tally {
    private final Comment comment;
    private final Map<String, Double> first;
    private Map<String, Double> last;
    private int places = 1;

    Tally(Comment comment, Map<String, Double> first) {
      this.comment = comment;
      this.first = first;
      last = first;
    }

    void count(Map<String, Double> place) {
      places += place.equals(last) ? 0 : 1;
      last = place;
    }

    Comment placed() {
      String others = places > 2 ? (places - 1) + " more points, the last being " : "";
      String likewise = places > 1 ? " Likewise at " + others + PointResult.label(last) + "." : "";
      return comment.saying(
          "At " + PointResult.label(first) + ": " + comment.sentence() + likewise);
    }
  }
}
