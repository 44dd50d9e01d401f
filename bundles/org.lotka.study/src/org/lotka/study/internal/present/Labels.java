package org.lotka.study.internal.present;

/**
 * The words on a figure of a sweep.
 *
 * @param stem the start of its name
 * @param measure for the axis or the colour scale
 */
record Labels(String stem, String title, String measure) {
  /** From a quantity's name. What may be a symbol, such as x or k1, keeps its letter case. */
  static Labels of(String quantity) {
    String words = words(quantity);
    boolean isWord = words.matches("[a-z]{4,}( .*)?");
    String title = isWord ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
    return new Labels(quantity.replace('.', '-').replace('_', '-'), title, words);
  }

  static String words(String quantity) {
    return quantity
        .replaceAll("^msd$", "mean square displacement")
        .replace('.', ' ')
        .replace('_', ' ')
        .replaceAll("\\bq0?(\\d\\d?)$", "$1% quantile");
  }
}
