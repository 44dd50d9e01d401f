package org.lotka.study;

import java.util.Objects;
import java.util.stream.Stream;
import org.lotka.study.text.Spelling;

/** Words for what a service threw, with enough for a bug report and no stack trace. */
public final class Failures {
  private static final int LONGEST = 300;

  private Failures() {}

  /** One line: the service's bundle, the exception, and the place that threw it. */
  public static String of(Object service, Throwable failure) {
    return failure instanceof OutOfMemoryError
        ? of(failure)
        : "a defect in " + Origin.nameOf(service) + ": " + of(failure);
  }

  public static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "it ran out of memory; allow more, as with LOTKA_JAVA_OPTS=-Xmx8g";
    }
    String message = Spelling.printable(Objects.toString(failure.getMessage(), ""));
    String place =
        Stream.of(failure.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return failure.getClass().getSimpleName()
        + (message.isEmpty()
            ? ""
            : ": " + message.substring(0, Math.min(LONGEST, message.length())))
        + place;
  }
}
