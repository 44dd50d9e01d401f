package org.lotka.plugins.support;

import java.util.Objects;
import java.util.stream.Stream;

/** What a plug-in threw, in one line. */
public final class Faults {
  private static final int DEEPEST_CAUSE = 20;

  private Faults() {}

  /** The innermost cause, since the wrappers around it belong to the framework. */
  public static String summary(Throwable thrown) {
    Throwable cause =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
            .limit(DEEPEST_CAUSE)
            .reduce(thrown, (outer, inner) -> inner);
    return brief(cause.toString());
  }

  /** The same, from a printed stack trace. */
  public static String summary(String trace) {
    String marker = "Caused by: ";
    int innermost = trace.lastIndexOf(marker);
    return brief(innermost < 0 ? trace : trace.substring(innermost + marker.length()));
  }

  private static String brief(String text) {
    String line = text.lines().findFirst().orElse("").replaceFirst("^([a-z]\\w*\\.)+", "");
    return line.startsWith("ClassNotFoundException")
        ? line + " (is its package in Import-Package?)"
        : line;
  }
}
