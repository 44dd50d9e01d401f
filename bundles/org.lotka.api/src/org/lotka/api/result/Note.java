package org.lotka.api.result;

/** Whole sentences of plain text that a reader of the numbers should see. */
public record Note(Severity severity, String text) {
  /** How much it matters. */
  public enum Severity {
    /** It explains the result. */
    REMARK,
    /** It casts doubt on the result. */
    WARNING
  }

  public static Note remark(String text) {
    return new Note(Severity.REMARK, text);
  }

  public static Note warning(String text) {
    return new Note(Severity.WARNING, text);
  }
}
