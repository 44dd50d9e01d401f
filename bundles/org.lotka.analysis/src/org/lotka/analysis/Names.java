package org.lotka.analysis;

import java.util.List;

/** Names of species or parameters, as the methods' notes give them. */
public final class Names {
  private Names() {}

  /** "a, b and c". */
  public static String listed(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
