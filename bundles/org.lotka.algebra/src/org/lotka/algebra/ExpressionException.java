package org.lotka.algebra;

/** Text that is not an expression. The message is written for the person who typed it. */
public final class ExpressionException extends IllegalArgumentException {

  private final int position;

  ExpressionException(String message, int position) {
    super(message);
    this.position = position;
  }

  /** Where the fault is, in characters from the start of the text, counting from 0. */
  public int position() {
    return position;
  }
}
