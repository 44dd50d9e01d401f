package org.lotka.tables.internal;

import java.util.function.Supplier;
import org.lotka.api.Finding;
import org.lotka.tables.Row;

/** Why a table cannot be read, as a clause. It leaves the bundle as a missing {@link Finding}. */
public final class Fault extends RuntimeException {
  private static final int LONGEST_QUOTE = 40;

  public Fault(String reason) {
    super(reason, null, false, false);
  }

  public static Fault at(Row row, String reason) {
    return new Fault("row " + row.number() + ": " + reason);
  }

  public static <T> Finding<T> caught(Supplier<T> work) {
    try {
      return Finding.of(work.get());
    } catch (Fault fault) {
      return Finding.missing(fault.getMessage());
    }
  }

  /** A cell's text, made short and safe to print. */
  public static String quoted(String text) {
    String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + brief.replaceAll("\\p{C}", " ") + '"';
  }
}
