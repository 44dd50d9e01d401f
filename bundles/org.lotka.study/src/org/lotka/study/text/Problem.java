package org.lotka.study.text;

/**
 * A mistake in a study.
 *
 * @param path the key at fault, which may be one that is missing; empty for a fault of syntax
 * @param line from 1, as is the column
 * @param message the cause, with its cure where there is one
 */
public record Problem(KeyPath path, int line, int column, String message) {
  /** The key and the message. */
  public String description() {
    return path.steps().isEmpty() ? message : path + ": " + message;
  }
}
