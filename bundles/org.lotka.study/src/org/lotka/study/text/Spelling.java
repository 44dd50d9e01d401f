package org.lotka.study.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Names as people type them. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** A case-sensitive name, with accents composed as they are in formulas. */
  public static String composed(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  /** Whether two keys or names of services differ only in letter case and in what joins words. */
  public static boolean same(String first, String second) {
    return first.equals(second) || folded(first).equals(folded(second));
  }

  /** The known word that the typed one stands for. */
  public static Optional<String> match(String typed, Collection<String> known) {
    return known.contains(typed)
        ? Optional.of(typed)
        : known.stream().filter(word -> same(word, typed)).findFirst();
  }

  /** What follows the refusal of a name: the nearest known one, or else all of them. */
  public static String advice(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "";
    }
    return nearest(typed, known)
        .map(word -> "; did you mean " + quoted(word) + "?")
        .orElseGet(() -> "; choose from " + listed(known));
  }

  /** The known word that is few enough slips away to have been meant. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = folded(shortened(typed));
    int allowed = word.length() < 2 ? 0 : Math.max(1, word.length() / 3);
    return known.stream()
        .filter(each -> Math.abs(each.length() - word.length()) <= allowed)
        .filter(each -> slips(word, folded(each)) <= allowed)
        .min(Comparator.comparingInt(each -> slips(word, folded(each))));
  }

  /** "a, b and c". */
  public static String listed(Collection<String> words) {
    List<String> shown = new ArrayList<>(words.stream().limit(MOST_LISTED).toList());
    if (words.size() > MOST_LISTED) {
      shown.add(words.size() - MOST_LISTED + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  /** Users' text with nothing in it that would break a line or steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }

  static String shortened(String text) {
    return printable(
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }

  private static String folded(String word) {
    StringBuilder folded = new StringBuilder();
    for (char letter : Normalizer.normalize(word.strip(), Normalizer.Form.NFKC).toCharArray()) {
      boolean joins = " _-‐‑‒–—−".indexOf(letter) >= 0;
      folded.append(joins ? '-' : Character.toLowerCase(Character.toUpperCase(letter)));
    }
    return folded.toString();
  }

  /** The fewest letters to add, drop, change or swap with a neighbour (Damerau's distance). */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
